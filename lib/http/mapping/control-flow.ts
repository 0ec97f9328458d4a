import { applyRethrow } from '../../core/internal.js';
import { isError } from '../../support/is-error.js';

/** The digests of what Next.js throws to redirect, to show an error page or to end a prerender. */
const NEXT_DIGEST =
  /^(NEXT_|DYNAMIC_SERVER_USAGE$|BAILOUT_TO_CLIENT_SIDE_RENDERING$|HANGING_PROMISE_REJECTION$)/;

/** Throws again what the host must see: its own control flow, and whatever `rethrow` lets pass. */
export function passControlFlow(thrown: unknown): void {
  if (isError(thrown) && 'digest' in thrown && NEXT_DIGEST.test(String(thrown.digest)))
    throw thrown;
  applyRethrow(thrown);
}
