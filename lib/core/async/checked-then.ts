/**
 * Implements `then` for AsyncResult and AsyncMaybe. Checking a promise's value as it enters a chain
 * would cost a microtask, so each use of the value checks it instead. This function makes the check
 * where the value leaves the chain.
 */
export function checkedThen<Outcome, Next>(
  promise: Promise<Outcome>,
  check: (outcome: Outcome) => unknown,
  onOutcome: ((outcome: Outcome) => Next) | undefined,
  onReject: ((thrown: unknown) => Next) | undefined,
): Promise<Next> {
  return promise.then((outcome) => {
    try {
      check(outcome);
    } catch (mismatch) {
      if (typeof onReject === 'function') return onReject(mismatch);
      throw mismatch;
    }
    // Cast: as with a native `then`, a caller may leave a handler out to get the outcome itself.
    return typeof onOutcome === 'function' ? onOutcome(outcome) : (outcome as unknown as Next);
  }, onReject);
}
