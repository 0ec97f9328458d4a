import { Result } from '../../core/index.js';
import { encodingOf } from '../../support/encoding.js';
import { DocumentError } from '../document-error.js';

/** Such as `api.json:3:14`. */
export function placeInText(file: string, text: string, offset: number): string {
  const lines = text.slice(0, offset).split('\n');
  return `${file}:${lines.length}:${(lines.at(-1) ?? '').length + 1}`;
}

/** Reads UTF-8 or UTF-16 into text without a byte-order mark, whose lines end in `\n`. */
export function decode(bytes: Uint8Array, file: string): Result<string, DocumentError> {
  const encoding = encodingOf(bytes);
  const refuse = (place: string): DocumentError =>
    new DocumentError('This is not UTF-8 or UTF-16 text. Save the file as UTF-8.', { place });

  return Result.try(
    () => new TextDecoder(encoding, { fatal: true }).decode(bytes),
    () => {
      const text = new TextDecoder(encoding).decode(bytes);
      return refuse(placeInText(file, text, text.indexOf('\uFFFD')));
    },
  )
    .ensure(
      (text) => !text.includes('\0'),
      (text) => refuse(placeInText(file, text, text.indexOf('\0'))),
    )
    .map((text) => text.replace(/\r\n?/g, '\n'));
}
