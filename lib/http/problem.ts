import { err } from '../core/internal.js';
import type { CodeOf, Fault } from '../faults/index.js';
import { isJsonType } from '../support/media-types.js';
import { replyTo } from './mapping/respond.js';
import type { ResponseOptions } from './options.js';

/** The code that an error goes out under. Only a fault, a string or a number keeps its own. */
export type ProblemCode<E> = E extends Fault | string | number
  ? CodeOf<E>
  : E extends Error
    ? string
    : unknown extends E
      ? string | number
      : 'Unexpected';

/** The RFC 9457 problem for the errors `E`. */
export interface ProblemBody<E = unknown> {
  /** A URI for the sort of problem. */
  readonly type: string;
  /** The name of the status. */
  readonly title: string;
  /** The status. */
  readonly status: number;
  /** What went wrong this time, unless that is hidden. */
  readonly detail: string;
  /** The request's path, if the request is known. */
  readonly instance?: string;
  /** The gravest error's code. */
  readonly code: ProblemCode<E>;
  /** The id under which `onError` heard of what is hidden. */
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
 * What every adapter sends for an error or an array of them, for a framework that has no adapter.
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
  const { status, headers, body } = replyTo(err(errorOrErrors), options, { request: undefined });
  // Read back from its text, so that it holds nothing that an adapter would not have sent.
  const isJson = typeof body === 'string' && isJsonType(String(headers['content-type']));
  return { status, headers, body: isJson ? (JSON.parse(body) as unknown) : body };
}
