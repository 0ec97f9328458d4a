import { isUtf8 } from 'node:buffer';
import { readFileSync } from 'node:fs';

/** A file's text before and after. */
export interface Rewritten {
  readonly file: string;
  readonly before: string;
  readonly after: string;
}

interface Decoded {
  readonly text: string;
  /** Writes a text as this one was written. */
  readonly encode: (text: string) => Buffer;
}

/** Bytes that are neither UTF-8 nor marked UTF-16 are taken one by one, so that they stay as they are. */
export function decode(bytes: Buffer): Decoded {
  const mark =
    ['efbbbf', 'fffe', 'feff'].find((hex) => bytes.toString('hex', 0, 3).startsWith(hex)) ?? '';
  const body = bytes.subarray(mark.length / 2);
  const encoding = mark.length === 4 ? 'utf16le' : isUtf8(body) ? 'utf8' : 'latin1';
  const turned = (some: Buffer): Buffer => (mark === 'feff' ? Buffer.from(some).swap16() : some);
  return {
    text: turned(body).toString(encoding),
    encode: (text) =>
      Buffer.concat([Buffer.from(mark, 'hex'), turned(Buffer.from(text, encoding))]),
  };
}

/** The new bytes of each file, in the encoding that it has. Throws if a file has changed since it was read. */
export function encodeChanges(changes: readonly Rewritten[]): Map<string, Buffer> {
  return new Map(
    changes.map(({ file, before, after }) => {
      const { text, encode } = decode(readFileSync(file));
      if (text !== before) throw new Error(`${file} was changed in the meantime`);
      return [file, encode(after)];
    }),
  );
}
