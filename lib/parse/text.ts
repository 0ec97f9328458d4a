import { Maybe } from '../core/index.js';

/** The text without surrounding space; empty when there is no text. */
export function trimmed(text: unknown): string {
  return typeof text === 'string' ? text.trim() : '';
}

/**
 * The value that a word names: its first exact spelling, or else any letter case, provided that
 * this leaves only one value.
 */
export function lookUp<Value extends string | number | object>(
  words: readonly (readonly [word: string, value: Value])[],
  text: unknown,
): Maybe<Value> {
  const wanted = trimmed(text);
  if (wanted === '') return Maybe.none();
  const exact = words.find(([word]) => word === wanted);
  if (exact) return Maybe.some(exact[1]);

  const folded = wanted.toLowerCase();
  const [first, ...others] = words.filter(([word]) => word.toLowerCase() === folded);
  const isClear = first && others.every(([, value]) => value === first[1]);
  return isClear ? Maybe.some(first[1]) : Maybe.none();
}
