import { tryInternal } from '../core/internal.js';
import { ignore } from '../support/ignore.js';
import type { Redact } from './redact.js';

// JSON is read as UTF-8 bytes and never as values, so that a 64-bit id keeps its digits, and so that
// memory grows only with the part that is kept.

const [SPACE, QUOTE, COMMA, BACKSLASH] = [0x20, 0x22, 0x2c, 0x5c];
const OPENING = [0x5b, 0x7b];
const CLOSING = [0x5d, 0x7d];
const PUNCTUATION = new Set(Buffer.from('[]{},:"'));

/** The most bytes of UTF-8 that one character of a string takes. */
export const MAX_CHARACTER_BYTES = 3;

/** How many arrays a notice names. */
const ARRAYS_SHOWN = 5;

export interface Shortened {
  readonly text: string;
  /** What was left out, if anything. */
  readonly notice?: string;
}

/** An array's number of items, and the offset of its closing bracket. */
interface Extent {
  readonly length: number;
  readonly end: number;
}

/** JSON within a limit: compacted, and then with its longest arrays shortened. Nothing for other text, or if that is not enough. */
export function shortenJson(json: Buffer, limit: number, redact: Redact): Shortened | undefined {
  const extents = new Map<number, Extent>();

  // The most items that any array may keep is found by halving.
  let best: Shortened | undefined;
  for (let [low, high] = [1, limit]; low <= high;) {
    const most = Math.ceil((low + high) / 2);
    const written = write(json, extents, most, limit);
    const text = redact(written?.text ?? '');
    if (written && text.length <= limit) {
      best = { text, notice: redact(written.notice ?? '') };
      low = most + 1;
    } else high = most - 1;
  }
  return best && tryInternal(() => (JSON.parse(best.text), best), ignore).value;
}

/** `extents` remembers the arrays that have been measured, by the offset of their opening bracket. */
function write(
  json: Buffer,
  extents: Map<number, Extent>,
  most: number,
  limit: number,
): Shortened | undefined {
  const open: { start: number; name: string | undefined; written: number }[] = [];
  const cuts: string[] = [];
  let [text, previous, key] = ['', ':', ''];
  for (let start = skipSpace(json, 0); start < json.length;) {
    const inner = open.at(-1);
    if (inner?.name !== undefined && json[start] === COMMA && ++inner.written === most) {
      const extent = extents.get(inner.start) ?? measure(json, start, most);
      extents.set(inner.start, extent);
      cuts.push(`${inner.name} has the first ${most} of ${extent.length} items`);
      start = extent.end;
    }
    const end = endOfToken(json, start);
    if (end - start > limit * MAX_CHARACTER_BYTES) return undefined;
    const token = json.toString('utf8', start, end);
    // Without the space between them, two numbers would pass for one.
    if (/[\w.+-]{2}/.test(previous.slice(-1) + token.charAt(0))) return undefined;
    text += token;
    if (text.length > limit) return undefined;

    if (token === '{') open.push({ start, name: undefined, written: 0 });
    else if (token === '[')
      open.push({ start, name: (previous === ':' && key) || 'an array', written: 0 });
    else if (token === ']' || token === '}') open.pop();
    else if (token === ':') key = previous;
    previous = token;
    start = skipSpace(json, end);
  }
  return cuts.length === 0 ? { text } : { text, notice: noticeOf(cuts) };
}

function noticeOf(cuts: string[]): string {
  // An array ends after those inside it, and matters more than they do.
  const named = [...new Set(cuts.reverse())];
  const more = named.length > ARRAYS_SHOWN ? ', and more arrays are shortened' : '';
  const advice = 'A cursor or a next page would skip the rest, so ask again for a smaller page.';
  return `[Shortened to fit: ${named.slice(0, ARRAYS_SHOWN).join(', ')}${more}. ${advice}]`;
}

/** Measures an array from the comma that follows its first `itemsBefore` items. */
function measure(json: Buffer, comma: number, itemsBefore: number): Extent {
  let [end, length, depth] = [comma, itemsBefore, 0];
  for (let byte = json[end]; byte !== undefined; byte = json[end]) {
    if (OPENING.includes(byte)) depth++;
    else if (CLOSING.includes(byte) && depth-- === 0) break;
    else if (byte === COMMA && depth === 0) length++;
    end = byte === QUOTE ? endOfToken(json, end) : end + 1;
  }
  return { length, end };
}

function endOfToken(json: Buffer, start: number): number {
  let end = start + 1;
  if (json[start] === QUOTE) {
    while (end < json.length && json[end] !== QUOTE) end += json[end] === BACKSLASH ? 2 : 1;
    return end + 1;
  }
  if (isInWord(json[start])) while (isInWord(json[end])) end++;
  return end;
}

function isInWord(byte = SPACE): boolean {
  return byte > SPACE && !PUNCTUATION.has(byte);
}

function skipSpace(json: Buffer, start: number): number {
  let end = start;
  while ((json[end] ?? Infinity) <= SPACE) end++;
  return end;
}
