import { Result } from '../../core/index.js';
import { encodingOf } from '../../support/encoding.js';
import { DocumentError } from '../document-error.js';

const [CR, LF] = [0x0d, 0x0a];

/** Such as `api.json:3:14`. */
export function placeInText(file: string, text: string, offset: number): string {
  let [line, lineStart] = [1, 0];
  for (
    let end = text.indexOf('\n');
    end >= 0 && end < offset;
    end = text.indexOf('\n', lineStart)
  ) {
    line++;
    lineStart = end + 1;
  }
  return `${file}:${line}:${offset - lineStart + 1}`;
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
    .map((text) => (text.includes('\r') ? withLineFeeds(text) : text));
}

/** This works on bytes, because `replace` takes many times the text's size if its lines are short. */
function withLineFeeds(text: string): string {
  const bytes = Buffer.from(text);
  let length = 0;
  bytes.forEach((byte, index) => {
    if (byte !== CR) bytes[length++] = byte;
    else if (bytes[index + 1] !== LF) bytes[length++] = LF;
  });
  return bytes.toString('utf8', 0, length);
}
