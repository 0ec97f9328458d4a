/**
 * Detects the encoding of JSON or YAML from its byte-order mark. Without a mark, a zero byte shows
 * UTF-16, because both formats start with an ASCII character.
 */
export function encodingOf([first, second]: Uint8Array): 'UTF-8' | 'UTF-16LE' | 'UTF-16BE' {
  if ((first === 0xfe && second === 0xff) || first === 0) return 'UTF-16BE';
  return (first === 0xff && second === 0xfe) || second === 0 ? 'UTF-16LE' : 'UTF-8';
}
