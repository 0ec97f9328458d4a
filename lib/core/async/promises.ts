import { ignore } from '../../support/ignore.js';
import { kindOf } from '../../support/kind.js';
import { isThenable, onRejection, type Eventual } from '../../support/thenable.js';

/** How deeply `startAsync` calls may nest before the next call waits for a fresh stack. */
const MAX_NESTING = 100;

let nesting = 0;

/**
 * Makes `toPromise` return the inner promise unchecked, for a caller that checks the outcome
 * itself.
 */
export const UNCHECKED = 'unchecked';

interface Pending<T> {
  toPromise(mode?: typeof UNCHECKED): Promise<T>;
}

/** Returns the unchecked promise inside one of our async classes, and any other value unchanged. */
export function unchecked<T>(value: Eventual<T>): Eventual<T> {
  const kind = kindOf(value);
  // Cast: the brand identifies the class. Calling `then` instead would cost two more microtasks.
  return kind === 'AsyncResult' || kind === 'AsyncMaybe' || kind === 'AsyncOperation'
    ? (value as unknown as Pending<T>).toPromise(UNCHECKED)
    : value;
}

/** Returns a native promise for a value, a thenable or one of our async classes. */
export function promiseOf<T>(value: Eventual<T>): Promise<T> {
  // Cast: `instanceof` loses the type argument.
  return value instanceof Promise ? (value as Promise<T>) : Promise.resolve(unchecked(value));
}

/** Calls `next` with `value`: at once for a plain value, and after it resolves for a promise. */
export function after<T, Next>(
  value: Eventual<T>,
  next: (settled: T) => Eventual<Next>,
): Eventual<Next> {
  return isThenable(value) ? promiseOf(value).then(next) : next(value);
}

/** Calls `work` as an async function would: at once, and with a throw becoming a rejection. */
export function startAsync<T>(work: () => Eventual<T>): Promise<T> {
  if (nesting >= MAX_NESTING) return Promise.resolve().then(work);
  nesting++;
  try {
    return promiseOf(work());
  } catch (thrown) {
    // eslint-disable-next-line @typescript-eslint/prefer-promise-reject-errors -- passed on as thrown
    return Promise.reject(thrown);
  } finally {
    nesting--;
  }
}

/**
 * Drops a value without running it. A promise gets a handler, so its rejection is not unhandled.
 */
export function discard(value: unknown, onReject: (reason: unknown) => void = ignore): void {
  onRejection(unchecked(value), onReject);
}

/**
 * Keeps an operand that may be needed later, and returns a function that awaits it. A lazy thenable
 * runs only when that function is called.
 */
export function holdOperand<T>(operand: Eventual<T>): () => Promise<T> {
  discard(operand);
  return () => promiseOf(operand);
}
