import type { PlainObject, TrailStep } from '../core/index.js';
import type { EnvelopeOptions, OperationDetails, OperationSource } from '../operation/index.js';
import type { Eventual } from '../support/thenable.js';
import { withoutUndefined } from '../support/without-undefined.js';

/** What a handler returns: a Result or an Operation, a promise of one, or its async twin. */
export type OutcomeLike = Eventual<OperationSource>;

/** Response headers. An array sends a header several times, and `undefined` leaves it out. */
export type ResponseHeaders =
  Headers | Readonly<Record<string, string | number | readonly string[] | undefined>>;

/** Parts of a response; one that is left out keeps its default. */
export interface ResponseParts {
  /** The status, from 200 to 599. */
  readonly status?: number | undefined;
  /** Headers to add or replace. */
  readonly headers?: ResponseHeaders | PlainObject | undefined;
  /** Sent as JSON, unless it is content, such as bytes, a stream or text under a `content-type` of your own. */
  readonly body?: unknown;
}

/** The request that an error belongs to. */
export interface ErrorContext {
  /** The trace id of the request's `traceparent` header, or a new one; the client gets it too. */
  readonly traceId: string;
  /** The request's method, if the request is known. */
  readonly method: string | undefined;
  /** The request's path without its query, if the request is known. */
  readonly instance: string | undefined;
  /** The framework's request, if it is known. It is not enumerable, so a copy or a log entry leaves it out. */
  readonly request?: RequestLike | undefined;
  /** The steps that the Err went through, while trails are recorded. Only `onError` receives them. */
  readonly trail?: readonly TrailStep[];
}

/** Decides the response to one error. Return `undefined` to try the next mapper, and then the default. */
export type ErrorMapper<Context = ErrorContext> = (
  error: unknown,
  context: Context,
) => ResponseParts | undefined;

/** An Operation's message, successes and props. For a Result, all of them are empty. */
export type SuccessDetails = Omit<OperationDetails, 'status'>;

/** How outcomes become responses, for many routes. `Context` is what its callbacks receive. */
export interface Profile<Context = ErrorContext> {
  /** Called in order before the default mapping. A call's mappers run before those of its profile. */
  readonly mappers?: readonly ErrorMapper<Context>[] | undefined;
  /** Decides the response from all errors at once, after the mappers. A hidden error comes without its message. */
  readonly onFailure?:
    ((errors: readonly unknown[], context: Context) => ResponseParts | undefined) | undefined;
  /** Decides the response to a success with a value, after `map`. */
  readonly onValue?:
    ((value: unknown, details: SuccessDetails) => ResponseParts | undefined) | undefined;
  /** Decides the response to a success without a value. */
  readonly onEmpty?: ((details: SuccessDetails) => ResponseParts | undefined) | undefined;
  /** RFC 9457 problems for errors (the default), or Operation's envelope for every outcome. */
  readonly format?: 'problem' | 'envelope' | undefined;
  /** How the envelope is written, as for `toEnvelope`; it makes that the default format. */
  readonly envelope?: EnvelopeOptions | undefined;
  /** Whether every message, cause, meta and stack is sent to the client. For development only. */
  readonly exposeInternals?: boolean | undefined;
  /** Called with each thrown exception and each error behind a 5xx. The default is the configured logger. */
  readonly onError?: ((error: unknown, context: Context) => unknown) | undefined;
  /** The `WWW-Authenticate` header of a 401; by default the one that was set earlier, or `Bearer`. */
  readonly challenge?: string | undefined;
}

/** The members of a Node, Express, Fastify or Web request that a response depends on. */
export interface RequestLike {
  /** The method. */
  readonly method?: string | undefined;
  /** The URL, absolute or from the path on. */
  readonly url?: string | undefined;
  /** The URL before a router rewrote it. */
  readonly originalUrl?: string | undefined;
  /** The headers. */
  readonly headers?: Headers | Readonly<Record<string, unknown>> | undefined;
}

/** How one call's outcome, with a value of type `T`, becomes a response. */
export interface ResponseOptions<
  T = unknown,
  Mapped = unknown,
  Context = ErrorContext,
> extends Profile<Context> {
  /** The status of a success, in place of 200, 201 or 204. */
  readonly status?: number | undefined;
  /** Turns the value into what is sent. */
  readonly map?: ((value: T) => Mapped) | undefined;
  /** The URL of what was created, from the value before `map`; it makes the status 201. */
  readonly location?: string | URL | ((value: T) => string | URL) | undefined;
  /** Headers for the response, whatever the outcome. */
  readonly headers?: ResponseHeaders | PlainObject | undefined;
  /** The request, for a problem's `instance` and `traceId`. */
  readonly request?: RequestLike | undefined;
}

/** Merges a call's options over its profile. An option that is `undefined` counts as not given. */
export function mergeOptions<T>(
  profile: Profile,
  options: ResponseOptions<T> = {},
): ResponseOptions<T> {
  const mappers = [...(options.mappers ?? []), ...(profile.mappers ?? [])];
  return { ...profile, ...withoutUndefined(options), mappers };
}

/** Returns a function that binds an adapter, which takes its options second, to a profile. */
export function bindProfile(
  profile: Profile,
): <Adapter extends (subject: never, options: never) => unknown>(adapter: Adapter) => Adapter {
  return (adapter) =>
    // Casts: with the same arguments and result, the adapter's own generic signature still holds.
    ((subject, options) =>
      adapter(subject, mergeOptions(profile, options) as never)) as typeof adapter;
}

export function usesEnvelope({ format, envelope }: Profile): boolean {
  return format ? format === 'envelope' : envelope !== undefined;
}
