// What mappers and `onFailure` may change about a failure. The later of their overrides wins.
import type { Profile, ResponseParts } from '../options.js';
import { failureStatus } from './statuses.js';

/** Returns the override that supplies the body, if any does. */
export function bodyOverrideIn(overrides: readonly ResponseParts[]): ResponseParts | undefined {
  return overrides.filter((parts) => 'body' in parts).at(-1);
}

/** Whether an override's body is a partial problem to complete, rather than a custom body. */
export function isProblem(body: unknown): body is object {
  return (
    typeof body === 'object' &&
    body !== null &&
    ('type' in body || 'title' in body || 'detail' in body)
  );
}

/**
 * Returns the status that the overrides ask for. A status below 400 counts only if they replace the
 * problem with another response: a redirect, an empty 204 or a custom body.
 */
export function statusOverrideIn(
  overrides: readonly ResponseParts[],
  profile: Profile,
): number | undefined {
  const withBody = bodyOverrideIn(overrides);
  const hasCustomBody = withBody !== undefined && !isProblem(withBody.body);
  let chosen: number | undefined;
  for (const { status } of overrides) {
    if (status === undefined) continue;
    const replacesProblem = hasCustomBody || status === 204 || status >= 300;
    chosen = replacesProblem ? status : (failureStatus(status, profile) ?? chosen);
  }
  return chosen;
}
