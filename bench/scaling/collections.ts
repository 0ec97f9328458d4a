import type { Maybe } from 'twotrack';
import {
  at,
  errors,
  errorsAsync,
  filterMap,
  first,
  firstAsync,
  get,
  last,
  pop,
  shift,
  single,
  values,
  valuesAsync,
} from 'twotrack/collections';
import type { Job } from '../harness/protocol.js';
import { err, ok, over, wrongTrack } from './inputs.js';

/** One item for each number from 1 to `size`, made on demand. */
function* upTo<Item>(size: number, create: (position: number) => Item): Generator<Item> {
  for (let position = 1; position <= size; position++) yield create(position);
}

/** Not `Readable.from`, whose own memory grows with the items read and would hide ours. */
async function* upToAsync<Item>(
  size: number,
  create: (position: number) => Item,
): AsyncGenerator<Item> {
  for (const item of upTo(size, create)) yield await Promise.resolve(item);
}

/** A job that looks for the last of the numbers from 1 to its size. */
function finding(find: (items: Iterable<number>, size: number) => Maybe<number>): Job {
  return (size) => () => find(upTo(size, Number), size).unwrapOrElse(wrongTrack);
}

function countAll(items: Iterable<unknown>): number {
  let seen = 0;
  for (const _ of items) seen++;
  return seen;
}

async function countAllAsync(items: AsyncIterable<unknown>): Promise<number> {
  let seen = 0;
  for await (const _ of items) seen++;
  return seen;
}

function drain(take: () => Maybe<unknown>): number {
  let taken = 0;
  while (take().isSome) taken++;
  return taken;
}

export const collections: Record<string, Job> = {
  first: finding((items, size) => first(items, (item) => item === size)),
  last: finding((items) => last(items)),
  single: finding((items, size) => single(items, (item) => item === size)),
  at: finding((items, size) => at(items, size - 1)),
  // The costliest case: it holds every item.
  'at-from-end': finding((items, size) => at(items, -size).map((one) => one * size)),
  'get-map': (size) => {
    const map = new Map(upTo(size, (key) => [key, key]));
    return () => countAll(values(upTo(size, (key) => get(map, key))));
  },
  'get-record': (size) => {
    const record = Object.fromEntries(upTo(size, (key) => [key, key] as const));
    return () => countAll(values(upTo(size, (key) => get(record, key))));
  },
  pop: over(Number, (stack) => drain(() => pop(stack))),
  // An array's own `shift` copies a long array, which would be all that this measured.
  shift: (size) => {
    let front = 0;
    const queue = { shift: () => (front < size ? front++ : undefined) };
    return () => drain(() => shift(queue));
  },
  filterMap: (size) => () => countAll(filterMap(upTo(size, Number), ok)),
  values: (size) => () => countAll(values(upTo(size, ok))),
  errors: (size) => () => countAll(errors(upTo(size, err))),
  firstAsync: (size) => () =>
    firstAsync(upToAsync(size, Number), (item) => item === size).unwrapOrElse(wrongTrack),
  valuesAsync: (size) => () => countAllAsync(valuesAsync(upToAsync(size, ok))),
  errorsAsync: (size) => () => countAllAsync(errorsAsync(upToAsync(size, err))),
};
