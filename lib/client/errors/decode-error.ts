import type { FaultOptions } from '../../faults/index.js';
import { defineBuiltIn } from '../../faults/internal.js';
import { keptHeaders } from '../../support/kept-headers.js';

/** The parts of a response that an error keeps. */
export interface Received {
  /** The status. */
  readonly status: number;
  /** The headers, without `set-cookie`. */
  readonly headers: Headers;
  /** The body as text. It is empty if the body was too large or was interrupted. */
  readonly text: string;
}

/** The options of the `DecodeError` constructor. */
export interface DecodeErrorOptions extends FaultOptions, Received {}

/** The body of a successful response could not be decoded as requested, or is too large. */
export class DecodeError
  extends /* @__PURE__ */ defineBuiltIn('Decode', 'upstream')
  implements Received
{
  /** The status. */
  declare readonly status: number;
  /** The headers, without `set-cookie`. */
  declare readonly headers: Headers;
  /** The body as text. It is empty if the body was too large or was interrupted. */
  declare readonly text: string;

  /** Creates the fault. */
  constructor(message: string, options: DecodeErrorOptions) {
    super(message, options);
    this.status = options.status;
    this.headers = keptHeaders(options.headers);
    this.text = options.text;
  }
}
