/** Writes a key as one token of a JSON pointer (RFC 6901). */
export function escapeToken(key: string): string {
  return key.replaceAll('~', '~0').replaceAll('/', '~1');
}

/** Reads the key from one token of a JSON pointer. */
export function unescapeToken(token: string): string {
  return token.replaceAll('~1', '/').replaceAll('~0', '~');
}

/** The keys that a JSON pointer such as `/items/0` leads through. */
export function keysOfPointer(pointer: string): string[] {
  return pointer.split('/').slice(1).map(unescapeToken);
}
