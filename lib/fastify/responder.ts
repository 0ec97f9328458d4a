import type { Profile } from '../http/index.js';
import { bindProfile, mergeOptions } from '../http/internal.js';
import { fastifyErrors, type FastifyProfile } from './errors.js';
import { fastifyGuard } from './guard.js';
import { fastifyRoute, type FastifyRouteAdapter, type Given } from './route.js';

/** The functions of `twotrack/fastify`, bound to one profile, which sets the options `Names`. */
export interface FastifyResponder<Names extends keyof Profile = never> {
  /** {@link fastifyRoute} with the profile. */
  readonly fastifyRoute: FastifyRouteAdapter<Names>;
  /** {@link fastifyGuard} with the profile. */
  readonly fastifyGuard: typeof fastifyGuard;
  /** {@link fastifyErrors} with the profile. */
  readonly fastifyErrors: typeof fastifyErrors;
}

/**
 * Binds the functions of `twotrack/fastify` to a profile; a call's own options override it.
 *
 * @example
 * ```ts
 * const { fastifyRoute, fastifyGuard, fastifyErrors } = createResponder({ challenge: 'Basic' });
 * ```
 */
export function createResponder<Names extends keyof Profile = never>(
  profile: FastifyProfile & Given<Names>,
): FastifyResponder<Names>;
export function createResponder(profile: object): FastifyResponder {
  const bound = bindProfile(profile);
  return {
    fastifyRoute: bound(fastifyRoute),
    fastifyGuard: bound(fastifyGuard),
    fastifyErrors: (options?: object) => fastifyErrors(mergeOptions(profile, options)),
  };
}
