import type { Result } from '../core/index.js';
import { tryInternal } from '../core/internal.js';
import { ParseError } from '../faults/index.js';
import { encodingOf } from '../support/encoding.js';

/** Decodes the bytes of JSON text. Bytes that are invalid are refused, never replaced. */
export function decode(bytes: Uint8Array): Result<string, ParseError> {
  const encoding = encodingOf(bytes);
  return tryInternal(
    () => new TextDecoder(encoding, { fatal: true }).decode(bytes),
    (cause) => new ParseError(`Invalid JSON: the bytes are not ${encoding} text`, { cause }),
  );
}
