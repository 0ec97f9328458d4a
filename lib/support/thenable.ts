/** A value, or a promise of one. */
export type Eventual<T> = T | PromiseLike<T>;

/** Whether `await` would wait for a value. The check does not call `then`. */
export function isThenable(value: unknown): value is PromiseLike<unknown> {
  // Cast: any object can be asked for a property. Primitives are skipped, because they are slow.
  return (
    typeof value === 'object' &&
    typeof (value as Partial<PromiseLike<unknown>> | null)?.then === 'function'
  );
}

/**
 * Handles a native promise's rejection, and leaves any other value alone. It never calls
 * the value's own `then`, which is what runs a lazy query, even one that extends `Promise`.
 */
export function onRejection(value: unknown, handler: (reason: unknown) => void): void {
  if (!isThenable(value)) return;
  try {
    void Promise.prototype.then.call(value, undefined, handler);
  } catch {
    // The value is not a native promise. Unlike `instanceof`, this test holds across realms.
  }
}
