import { kindOf } from '../../faults/internal.js';
import { ignore } from '../../support/ignore.js';
import { isThenable, type Eventual } from '../../support/thenable.js';

/** How deeply async work may start inside other async work before it waits for a fresh stack. */
const MAX_NESTING = 100;

let nesting = 0;

/** The promise inside an AsyncResult or AsyncMaybe; any other value as it is. */
export function unwrapped<T>(value: Eventual<T>): Eventual<T> {
  const kind = kindOf(value);
  // Cast: the brand says so. Going through `then` instead would cost two more microtasks.
  return kind === 'AsyncResult' || kind === 'AsyncMaybe'
    ? (value as unknown as { toPromise(): Promise<T> }).toPromise()
    : value;
}

/** A native promise of a value, a promise or one of our async classes. */
export function promiseOf<T>(value: Eventual<T>): Promise<T> {
  // Cast: `instanceof` forgets the type argument.
  return value instanceof Promise ? (value as Promise<T>) : Promise.resolve(unwrapped(value));
}

/** Continues with a callback's answer: at once when it is plain, else when it has settled. */
export function after<T, Next>(
  answer: Eventual<T>,
  next: (settled: T) => Eventual<Next>,
): Eventual<Next> {
  return isThenable(answer) ? promiseOf(answer).then(next) : next(answer);
}

/** Starts work as an async function would: at once, with a throw becoming a rejection. */
export function start<T>(work: () => Eventual<T>): Promise<T> {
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

/** Holds an operand that is needed later or never, so that its rejection is not left unhandled. */
export function held<T>(operand: Eventual<T>): () => Promise<T> {
  const promise = promiseOf(operand);
  promise.catch(ignore);
  return () => promise;
}
