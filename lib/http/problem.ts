import { errWithoutTrail } from '../core/internal.js';
import type { CodeOf, Fault } from '../faults/index.js';
import type { OperationSource } from '../operation/index.js';
import { Exchange } from './mapping/exchange.js';
import { parsedBodyOf } from './mapping/reply.js';
import { replyTo } from './mapping/respond.js';
import type { ResponseOptions } from './options.js';

/** The code that an error is sent with. Only a fault, a string or a number keeps its own. */
export type ProblemCode<E> = E extends Fault | string | number
  ? CodeOf<E>
  : E extends Error
    ? string
    : unknown extends E
      ? string | number
      : 'Unexpected';

/** The RFC 9457 problem for the errors `E`. */
export interface ProblemBody<E = unknown> {
  /** A URI for the type of problem. */
  readonly type: string;
  /** The name of the status. */
  readonly title: string;
  /** The status. */
  readonly status: number;
  /** What went wrong this time, unless that is hidden. */
  readonly detail: string;
  /** The request's path, if the request is known. */
  readonly instance?: string;
  /** The code of the most severe error. */
  readonly code: ProblemCode<E>;
  /** The trace id, which `onError` receives with any hidden error. */
  readonly traceId: string;
  /** The messages per field of all `ValidationError`s. */
  readonly errors?: Record<string, string[]>;
  /** A field that a fault publishes, or a member from a mapper. */
  readonly [extension: string]: unknown;
}

/** The parts of the response to the errors `E`. */
export interface ProblemResponse<E = unknown> {
  /** The status. */
  readonly status: number;
  /** The headers, by lower-case name. */
  readonly headers: Record<string, string | string[]>;
  /** The body, as plain data. */
  readonly body: ProblemBody<E>;
}

/**
 * Returns the status, headers and body that the adapters send for an error or an array of errors.
 * Use it with a framework that has no adapter.
 *
 * @example
 * ```ts
 * const { status, headers, body } = toProblem(new NotFoundError('No such user'), { request });
 * ```
 */
export function toProblem<const E>(
  errorOrErrors: E,
  options?: Omit<ResponseOptions, 'status' | 'map' | 'location'>,
): ProblemResponse<E extends readonly (infer One)[] ? One : E>;
export function toProblem(errorOrErrors: unknown, options: ResponseOptions = {}): object {
  return problemFor(errWithoutTrail(errorOrErrors), options);
}

/** Returns the parts of the response to a failed outcome. */
export function problemFor(
  failed: OperationSource,
  options: ResponseOptions,
): Omit<ProblemResponse, 'body'> & { readonly body: unknown } {
  const reply = replyTo(failed, new Exchange(options, undefined));
  return { status: reply.status, headers: reply.headers, body: parsedBodyOf(reply) };
}
