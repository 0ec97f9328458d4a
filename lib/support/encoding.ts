/**
 * The encoding of JSON or YAML. A byte-order mark tells, and so does the zero byte of the ASCII
 * character that both start with.
 */
export function encodingOf([first, second]: Uint8Array): 'UTF-8' | 'UTF-16LE' | 'UTF-16BE' {
  if ((first === 0xfe && second === 0xff) || first === 0) return 'UTF-16BE';
  return (first === 0xff && second === 0xfe) || second === 0 ? 'UTF-16LE' : 'UTF-8';
}
