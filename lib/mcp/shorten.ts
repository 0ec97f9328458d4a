import { tryInternal } from '../core/internal.js';
import { ignore } from '../support/ignore.js';

// JSON is handled as its tokens and never as values, so that a 64-bit id keeps its digits.

const TOKEN = /"[^"\\]*(?:\\.[^"\\]*)*"|[^\s"{}[\],:]+|[{}[\],:]/g;

/** How many arrays a notice names. */
const ARRAYS_SHOWN = 5;

export interface Shortened {
  readonly text: string;
  /** What was left out, if anything. */
  readonly notice?: string;
}

/** An array, by the index of its opening token. */
type Arrays = ReadonlyMap<number, { readonly end: number; readonly length: number }>;

/** JSON within a limit: compacted, and then with its longest arrays shortened. Nothing for other text, or if that is not enough. */
export function shortenJson(text: string, limit: number): Shortened | undefined {
  const tokens = tryInternal(() => (JSON.parse(text), text.match(TOKEN)), ignore).value;
  if (!tokens) return undefined;
  const arrays = arraysIn(tokens);

  // The most items that any array may keep is found by halving.
  let best: Shortened | undefined;
  for (let [low, high] = [1, limit]; low <= high;) {
    const most = Math.ceil((low + high) / 2);
    const shortened = write(tokens, arrays, most, limit);
    best = shortened ?? best;
    if (shortened) low = most + 1;
    else high = most - 1;
  }
  return best;
}

function arraysIn(tokens: readonly string[]): Arrays {
  const arrays = new Map<number, { end: number; length: number }>();
  const open: { start: number; length: number }[] = [];
  tokens.forEach((token, index) => {
    const inner = open.at(-1);
    if (token === '[' || token === '{') open.push({ start: index, length: 1 });
    else if (token === ',' && inner) inner.length++;
    else if (token === ']' && inner) arrays.set(inner.start, { end: index, length: inner.length });
    if (token === ']' || token === '}') open.pop();
  });
  return arrays;
}

function write(
  tokens: readonly string[],
  arrays: Arrays,
  most: number,
  limit: number,
): Shortened | undefined {
  const open: { start: number; written: number }[] = [];
  const cuts: string[] = [];
  let text = '';
  for (let index = 0; index < tokens.length && text.length <= limit; index++) {
    const inner = open.at(-1);
    const array = inner && tokens[index] === ',' ? arrays.get(inner.start) : undefined;
    if (inner && array && ++inner.written === most) {
      const name = tokens[inner.start - 1] === ':' ? tokens[inner.start - 2] : undefined;
      cuts.push(`${name ?? 'an array'} has the first ${most} of ${array.length} items`);
      index = array.end;
    }
    const token = tokens[index] ?? '';
    if (token === '[' || token === '{') open.push({ start: index, written: 0 });
    else if (token === ']' || token === '}') open.pop();
    text += token;
  }
  if (text.length > limit) return undefined;
  if (cuts.length === 0) return { text };
  // An array ends after those inside it, and matters more than they do.
  const named = [...new Set(cuts.reverse())];
  const more = named.length > ARRAYS_SHOWN ? ', and more arrays are shortened' : '';
  const advice = 'A cursor or a next page would skip the rest, so ask again for a smaller page.';
  return {
    text,
    notice: `[Shortened to fit: ${named.slice(0, ARRAYS_SHOWN).join(', ')}${more}. ${advice}]`,
  };
}
