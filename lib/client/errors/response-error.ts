import type { DefinedFault, FaultClass, FaultOptions } from '../../faults/index.js';
import { defineBuiltIn } from '../../faults/internal.js';
import { keptHeaders } from '../../support/kept-headers.js';
import type { Received } from './decode-error.js';
import { parseRetryAfter } from './retry-after.js';

/** An RFC 9457 problem. A standard member of the wrong type is left out. */
export interface Problem {
  /** A URI that identifies the problem type. */
  readonly type?: string;
  /** A short summary of the problem type. */
  readonly title?: string;
  /** The status that the origin server sent. */
  readonly status?: number;
  /** An explanation of this occurrence of the problem. */
  readonly detail?: string;
  /** A URI for this occurrence. */
  readonly instance?: string;
  /** An extension member that the server defines. */
  readonly [extension: string]: unknown;
}

/** The server responded with a status outside 200 to 299. */
export interface ResponseError<Body = unknown, Status extends number = number>
  extends DefinedFault<'Response', 'upstream'>, Received {
  /** The status. */
  readonly status: Status;
  /** The decoded body; `undefined` when it is empty, cannot be decoded, or fails `errorSchema`. */
  readonly body: Body;
  /** How many seconds to wait, if the response has a valid `Retry-After` header. */
  readonly retryAfter: number | undefined;
  /** The body of an `application/problem+json` response. */
  readonly problem: Problem | undefined;
}

/** The options of the `ResponseError` constructor. */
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
