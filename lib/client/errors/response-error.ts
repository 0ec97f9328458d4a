import type { DefinedFault, FaultClass, FaultOptions } from '../../faults/index.js';
import { defineBuiltIn } from '../../faults/internal.js';
import { keptHeaders } from '../../support/kept-headers.js';
import type { Received } from './decode-error.js';
import { parseRetryAfter } from './retry-after.js';

/** An RFC 9457 problem. A standard member of the wrong type is left out. */
export interface Problem {
  /** A URI for the sort of problem. */
  readonly type?: string;
  /** A short name for the sort of problem. */
  readonly title?: string;
  /** The status, as the origin server gave it. */
  readonly status?: number;
  /** What went wrong this time. */
  readonly detail?: string;
  /** A URI for this occurrence. */
  readonly instance?: string;
  /** A member of the server's own. */
  readonly [extension: string]: unknown;
}

/** The server answered with a status outside 200 to 299. */
export interface ResponseError<Body = unknown, Status extends number = number>
  extends DefinedFault<'Response', 'upstream'>, Received {
  /** The status. */
  readonly status: Status;
  /** The decoded body; `undefined` when it is empty, cannot be decoded, or fails `errorSchema`. */
  readonly body: Body;
  /** The seconds that a valid `Retry-After` header asks to wait. */
  readonly retryAfter: number | undefined;
  /** The body of an `application/problem+json` answer. */
  readonly problem: Problem | undefined;
}

/** What a `ResponseError` is made from. */
export interface ResponseErrorOptions<Body> extends FaultOptions, Received {
  /** The decoded body. */
  readonly body: Body;
  /** The body as a problem, if it is one. */
  readonly problem?: Problem | undefined;
}

/** The static side of `ResponseError`. A generic class would narrow to `ResponseError<any>`. */
export interface ResponseErrorClass extends Pick<FaultClass<'Response'>, 'code' | 'is'> {
  /** Creates the fault. */
  new <Body>(message: string, options: ResponseErrorOptions<Body>): ResponseError<Body>;
  /** The prototype of its faults. */
  readonly prototype: ResponseError;
}

/** The class of the fault for an error status. */
export const ResponseError: ResponseErrorClass = class ResponseError<Body>
  extends /* @__PURE__ */ defineBuiltIn('Response', 'upstream')
{
  declare readonly status: number;
  declare readonly headers: Headers;
  declare readonly text: string;
  declare readonly body: Body;
  declare readonly problem: Problem | undefined;
  declare readonly retryAfter: number | undefined;

  constructor(message: string, options: ResponseErrorOptions<Body>) {
    super(message, options);
    this.status = options.status;
    this.headers = keptHeaders(options.headers);
    this.text = options.text;
    this.body = options.body;
    this.problem = options.problem;
    this.retryAfter = parseRetryAfter(this.headers.get('retry-after'), this.headers.get('date'));
  }
};
