// Fits text into an answer. No step copies more of a long text than the answer can hold.
import { isAscii } from 'node:buffer';
import { decodeText } from '../client/internal.js';
import { LONGEST_SECRET, type Redact } from './redact.js';
import { MAX_CHARACTER_BYTES, shortenJson, type Shortened } from './shorten.js';

export const ASK_FOR_LESS = 'Ask for less, with a filter or a smaller page.';

/** A body as text of at most `limit` characters: whole, or else as shortened JSON, or else cut. */
export function fitBody(body: Buffer, type: string, limit: number, redact: Redact): Shortened {
  const bytes = inUtf8(body, type);
  const start = bytes.toString('utf8', 0, (limit + LONGEST_SECRET) * MAX_CHARACTER_BYTES);
  const length = start.length <= limit ? start.length : lengthOf(bytes);
  const fitted = fitText(start, length, limit, redact);
  return (fitted.isCut && shortenJson(bytes, limit, redact)) || fitted;
}

/**
 * Redacts and cuts a text of `length` characters. `start` is the whole text, or at least its first
 * `limit + LONGEST_SECRET` characters, so that a secret at the cut is recognised.
 */
export function fitText(
  start: string,
  length: number,
  limit: number,
  redact: Redact,
): { text: string; isCut: boolean } {
  const text = redact(start, limit);
  if (Math.max(length, text.length) <= limit) return { text, isCut: false };
  const kept = text.slice(0, limit).replace(/[\ud800-\udbff]$/, '');
  const notice = `[Cut after ${kept.length} of ${Math.max(length, text.length)} characters. ${ASK_FOR_LESS}]`;
  return { text: `${kept}\n${notice}`, isCut: true };
}

/** Only a body with another charset or a byte-order mark is decoded whole. */
function inUtf8(body: Buffer, type: string): Buffer {
  const mayDiffer =
    /charset="?(?!utf-?8)\w/i.test(type) || /^(fffe|feff|efbb)$/.test(body.toString('hex', 0, 2));
  return mayDiffer ? Buffer.from(decodeText(body, type)) : body;
}

/** The length that the text would have as a string. */
function lengthOf(utf8: Buffer): number {
  if (isAscii(utf8)) return utf8.length;
  // A continuation byte starts no character, and a sequence of four bytes becomes a surrogate pair.
  return utf8.reduce((sum, byte) => sum + (byte >> 6 === 0b10 ? 0 : byte >= 0xf0 ? 2 : 1), 0);
}
