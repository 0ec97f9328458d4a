import { applyRethrow } from '../../core/internal.js';
import { isError } from '../../support/is-error.js';

/** The digests of what Next.js throws to redirect, to show an error page or to end a prerender. */
const NEXT_DIGEST =
  /^(NEXT_|DYNAMIC_SERVER_USAGE$|BAILOUT_TO_CLIENT_SIDE_RENDERING$|HANGING_PROMISE_REJECTION$)/;

/** Rethrows the framework's own control flow, and whatever the `rethrow` setting selects. */
export function rethrowControlFlow(thrown: unknown): void {
  if (isError(thrown) && 'digest' in thrown && NEXT_DIGEST.test(String(thrown.digest)))
    throw thrown;
  applyRethrow(thrown);
}
