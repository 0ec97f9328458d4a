import type { FastifyRequest } from 'fastify';
import { fastifyErrors as errors, type ErrorContext, type Profile } from '../http/index.js';

/** The context of `onError`, `onFailure` and mappers, which on Fastify always has the request. */
export interface FastifyErrorContext extends ErrorContext {
  /** Fastify's request, with its `log` and its decorators. It is not enumerable. */
  readonly request: FastifyRequest;
}

/** A profile whose callbacks receive Fastify's request. Any `Profile` is one. */
export type FastifyProfile = Profile<FastifyErrorContext>;

/**
 * Makes Fastify's error handler. It sends an error thrown outside a route as a route sends an Err.
 *
 * @example
 * ```ts
 * app.register(async (api) => {
 *   api.setErrorHandler(fastifyErrors({ onError: (err, { request }) => request.log.error({ err }) }));
 * });
 * ```
 */
// Cast: on Fastify, every context has Fastify's request.
export const fastifyErrors = errors as (options?: FastifyProfile) => ReturnType<typeof errors>;
