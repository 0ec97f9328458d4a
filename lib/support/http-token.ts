const TOKEN = /^[\w!#$%&'*+.^`|~-]+$/;

/** Whether text is a token of RFC 9110, as a header's name and a method must be. */
export function isHttpToken(text: string): boolean {
  return TOKEN.test(text);
}
