// What the terminal and the page must tell alike.
import { plural } from '../support/plural.js';
import type { Flow, Step, Track } from './flow.js';

/** These give a Result. If that is an error again, the flow is still failing. */
const RECOVERIES = /^(or|orElse|recover)(Async)?$/;

/** How a step is marked: by its track, unless it put an end to an error. */
export function markOf({ track, handled, operation }: Step): Track | 'handled' {
  return handled && (track === 'ok' || !RECOVERIES.test(operation)) ? 'handled' : track;
}

/** Such as `andThen(charge)`. */
export function callLabel({ operation, callback }: Step): string {
  return callback ? `${operation}(${callback})` : operation;
}

/** Such as `3 steps`, counting those that were left out. */
export function lengthLabel({ steps, omittedSteps }: Flow): string {
  return plural(steps.length + omittedSteps, 'step');
}

/** What stands for a flow's time if it is a trail: how often it was taken, and whether to no end. */
export function trailLabel({ count, dropped }: Flow): string | undefined {
  return count === undefined ? undefined : `${plural(count, 'time')}${dropped ? ', dropped' : ''}`;
}

/** Why a traced chain has no steps. A generator has no origin, and may simply not have yielded. */
export function hintFor({
  origin,
  status,
  steps,
  omittedSteps,
  count,
  dropped,
}: Flow): string | undefined {
  if (dropped) return 'Nothing handled or read this Err, or passed it out.';
  return origin && count === undefined && status !== 'active' && steps.length + omittedSteps === 0
    ? '.trace(name) records only the steps after it. Put it at the start of the chain.'
    : undefined;
}
