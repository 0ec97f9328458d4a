import { Maybe, Result } from 'twotrack';

// Typed as both tracks, so that one table can call a method on either.
export const ok = <T>(value: T): Result<T, string> => Result.ok(value);
export const err = <T = number>(error: string): Result<T, string> => Result.err(error);
export const some = Maybe.some;
export const none = Maybe.none<number>();

export const bug = new Error('bug');

/** A callback with a bug in it. */
export function crash(): never {
  throw bug;
}

/** An async callback with a bug in it. */
export const reject = (): Promise<never> => Promise.reject(bug);

/** Waits until every promise that can settle has. */
export const idle = () => new Promise<void>((resolve) => setImmediate(resolve));

/** Gives the value in a later turn of the event loop. */
export const later = <T>(value: T) => idle().then(() => value);

export const forever = new Promise<never>(() => undefined);

/** A promise that the test settles. */
export function deferred<T>() {
  let resolve!: (value: T) => void;
  const promise = new Promise<T>((settle) => (resolve = settle));
  return { promise, resolve };
}

/** What the promise gives without further help, or `'pending'`. */
export const settledOrPending = <T>(promise: PromiseLike<T>) =>
  Promise.race([promise, later('pending')]);

export function thrownBy(work: () => unknown): unknown {
  try {
    work();
  } catch (thrown) {
    return thrown;
  }
  throw new Error('Nothing was thrown');
}

/** Passes what only untyped code could. */
export const untyped = (value: unknown) => value as never;
