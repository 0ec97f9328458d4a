import { ignore } from '../../support/ignore.js';
import { kindOf } from '../../support/kind.js';
import { isThenable, onRejection, type Eventual } from '../../support/thenable.js';

/** How deeply async work may start inside other async work before it waits for a fresh stack. */
const MAX_NESTING = 100;

let nesting = 0;

/** Asks `toPromise` for the promise as it is, on behalf of a caller that checks the outcome itself. */
export const UNCHECKED = 'unchecked';

interface Pending<T> {
  toPromise(mode?: typeof UNCHECKED): Promise<T>;
}

/** The promise inside one of our async classes, unchecked; any other value as it is. */
export function innerPromiseOf<T>(value: Eventual<T>): Eventual<T> {
  const kind = kindOf(value);
  // Cast: the brand says so. Going through `then` instead would cost two more microtasks.
  return kind === 'AsyncResult' || kind === 'AsyncMaybe' || kind === 'AsyncOperation'
    ? (value as unknown as Pending<T>).toPromise(UNCHECKED)
    : value;
}

/** A native promise of a value, a promise or one of our async classes. */
export function promiseOf<T>(value: Eventual<T>): Promise<T> {
  // Cast: `instanceof` forgets the type argument.
  return value instanceof Promise ? (value as Promise<T>) : Promise.resolve(innerPromiseOf(value));
}

/** Continues with a callback's answer: at once when it is plain, else when it has settled. */
export function after<T, Next>(
  answer: Eventual<T>,
  next: (settled: T) => Eventual<Next>,
): Eventual<Next> {
  return isThenable(answer) ? promiseOf(answer).then(next) : next(answer);
}

/** Starts work as an async function would: at once, with a throw becoming a rejection. */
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

/** Lets go of a value without running it, and so that its rejection is not left unhandled. */
export function discard(value: unknown, onReject: (reason: unknown) => void = ignore): void {
  onRejection(innerPromiseOf(value), onReject);
}

/** Holds an operand that is needed later or never. A lazy one is run only once it is needed. */
export function holdOperand<T>(operand: Eventual<T>): () => Promise<T> {
  discard(operand);
  return () => promiseOf(operand);
}
