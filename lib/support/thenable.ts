/** A value, or a promise of one. */
export type Eventual<T> = T | PromiseLike<T>;

/** Whether `await` would wait for it. Asking runs nothing. */
export function isThenable(value: unknown): value is PromiseLike<unknown> {
  // Cast: any object can be asked for a property. Asking a primitive is slow, so that is ruled out.
  return (
    typeof value === 'object' &&
    typeof (value as Partial<PromiseLike<unknown>> | null)?.then === 'function'
  );
}
