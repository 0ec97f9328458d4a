// Keeps the writing of an error finite, and linear in the size of what it holds.
// The state is the module's, because a `toJSON` on the way cannot pass it along.
import { CIRCULAR, TOO_DEEP } from '../support/stand-ins.js';

/** Well inside what `JSON.stringify` can nest before it overflows the stack. */
const MAX_DEPTH = 256;

/** How many values may be written again: so many at first, and so many more for each new one. */
const INITIAL_ROOM = 1000;
const ROOM_PER_VALUE = 16;

/** So many characters of a text or a key weigh as much as one value. */
const CHARACTERS_PER_VALUE = 32;

const ancestors: object[] = [];
/** The objects inside errors that were written, or are being written. */
const seen = new Set<object>();
/** What they were written as. */
const copies = new Set<unknown>();
let room = INITIAL_ROOM;
/** Outside every error, inside one, or inside an object of one that was written before. */
let place: 'outside' | 'inside' | 'repeat' = 'outside';

export function isInsideError(): boolean {
  return place !== 'outside';
}

/** Accounts for one value. A new one makes room for repeats, and a repeated one takes it. */
export function count(value: unknown, key = ''): void {
  // No walk has begun, so none would end and take the room back.
  if (ancestors.length === 0) return;
  const characters = key.length + (typeof value === 'string' ? value.length : 0);
  const size = 1 + characters / CHARACTERS_PER_VALUE;
  room += place === 'repeat' ? -size : size * ROOM_PER_VALUE;
}

/** What stands for an object that leads back to itself or lies too deep. */
export function endOfPath(object: object): string | undefined {
  if (ancestors.includes(object)) return CIRCULAR;
  return ancestors.length >= MAX_DEPTH ? TOO_DEEP : undefined;
}

/** What stands for an object inside an error, if it is not to be written here. */
export function shortcut(object: object): object | string | undefined {
  // A `toJSON` hands back what it had us write.
  if (copies.has(object)) return object;
  return endOfPath(object) ?? (room < 0 && seen.has(object) ? '[Repeated]' : undefined);
}

/** Writes an error, or an object inside one. */
export function withinError<T>(owner: object, write: () => T): T {
  const writeCopy = (): T => {
    const copy = write();
    copies.add(copy);
    return copy;
  };
  // A fault is entered by whatever holds it, and then again by its own `toJSON`.
  if (ancestors.at(-1) === owner) return writeCopy();
  return within(owner, () => {
    if (place !== 'repeat') place = seen.has(owner) ? 'repeat' : 'inside';
    seen.add(owner);
    return writeCopy();
  });
}

/** Writes an object as an ancestor of its contents. Leaving the outermost ends the walk. */
export function within<T>(owner: object, write: () => T): T {
  const outerPlace = place;
  ancestors.push(owner);
  try {
    return write();
  } finally {
    place = outerPlace;
    ancestors.pop();
    if (ancestors.length === 0) {
      seen.clear();
      copies.clear();
      room = INITIAL_ROOM;
    }
  }
}
