import { Result } from '../core/index.js';
import { ParseError } from '../faults/index.js';

/** Decodes the bytes of JSON text. Bytes that are invalid are refused, never replaced. */
export function decode(bytes: Uint8Array): Result<string, ParseError> {
  const encoding = encodingOf(bytes);
  return Result.try(
    () => new TextDecoder(encoding, { fatal: true }).decode(bytes),
    (cause) => new ParseError(`Invalid JSON: the bytes are not ${encoding} text`, { cause }),
  );
}

/** JSON starts with an ASCII character, so without a byte-order mark a zero byte shows UTF-16. */
function encodingOf([first, second]: Uint8Array): string {
  if (first === 0xfe || first === 0) return 'UTF-16BE';
  return first === 0xff || second === 0 ? 'UTF-16LE' : 'UTF-8';
}
