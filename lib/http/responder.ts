import { expressErrors, expressRoute } from './adapters/express.js';
import { fastifyErrors, fastifyRoute } from './adapters/fastify.js';
import { fetchRoute } from './adapters/fetch.js';
import { honoErrors, honoRoute } from './adapters/hono.js';
import { nodeRoute } from './adapters/node.js';
import { send } from './adapters/send.js';
import { toResponse } from './adapters/to-response.js';
import { bindProfile, mergeOptions, type Profile } from './options.js';
import { toPlain } from './plain.js';
import { toProblem } from './problem.js';

/** The functions of `twotrack/http`, bound to one profile. */
export interface Responder {
  /** {@link toResponse} with the profile. */
  readonly toResponse: typeof toResponse;
  /** {@link send} with the profile. */
  readonly send: typeof send;
  /** {@link nodeRoute} with the profile. */
  readonly nodeRoute: typeof nodeRoute;
  /** {@link expressRoute} with the profile. */
  readonly expressRoute: typeof expressRoute;
  /** {@link fastifyRoute} with the profile. */
  readonly fastifyRoute: typeof fastifyRoute;
  /** {@link honoRoute} with the profile. */
  readonly honoRoute: typeof honoRoute;
  /** {@link fetchRoute} with the profile. */
  readonly fetchRoute: typeof fetchRoute;
  /** {@link toProblem} with the profile. */
  readonly toProblem: typeof toProblem;
  /** {@link toPlain} with the profile. */
  readonly toPlain: typeof toPlain;
  /** {@link expressErrors} with the profile. */
  readonly expressErrors: typeof expressErrors;
  /** {@link fastifyErrors} with the profile. */
  readonly fastifyErrors: typeof fastifyErrors;
  /** {@link honoErrors} with the profile. */
  readonly honoErrors: typeof honoErrors;
}

/**
 * Binds the functions of `twotrack/http` to a profile; a call's own options override it.
 *
 * @example
 * ```ts
 * const { expressRoute } = createResponder({ format: 'envelope' });
 * ```
 */
export function createResponder(profile: Profile): Responder {
  const bound = bindProfile(profile);
  return {
    toResponse: bound(toResponse),
    send: (response, outcome, options) => send(response, outcome, mergeOptions(profile, options)),
    nodeRoute: bound(nodeRoute),
    expressRoute: bound(expressRoute),
    fastifyRoute: bound(fastifyRoute),
    honoRoute: bound(honoRoute),
    fetchRoute: bound(fetchRoute),
    toProblem: bound(toProblem),
    toPlain: bound(toPlain),
    expressErrors: (options) => expressErrors(mergeOptions(profile, options)),
    fastifyErrors: (options) => fastifyErrors(mergeOptions(profile, options)),
    honoErrors: (options) => honoErrors(mergeOptions(profile, options)),
  };
}
