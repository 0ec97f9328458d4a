/**
 * The `then` of an AsyncResult or AsyncMaybe. Checking a promise as it enters a chain would cost a
 * microtask, so what it gives is checked wherever it is used. This is where it leaves the chain.
 */
export function settle<Outcome, Next>(
  promise: Promise<Outcome>,
  check: (outcome: Outcome) => unknown,
  onOutcome: ((outcome: Outcome) => Next) | undefined,
  onReject: ((thrown: unknown) => Next) | undefined,
): Promise<Next> {
  return promise.then((outcome) => {
    try {
      check(outcome);
    } catch (refusal) {
      if (typeof onReject === 'function') return onReject(refusal);
      throw refusal;
    }
    // Cast: as with a native `then`, a caller may leave a handler out to get the outcome itself.
    return typeof onOutcome === 'function' ? onOutcome(outcome) : (outcome as unknown as Next);
  }, onReject);
}
