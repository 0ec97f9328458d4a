import type { FaultOptions } from '../../faults/index.js';
import { defineBuiltIn } from '../../faults/internal.js';
import { keptHeaders } from '../../support/kept-headers.js';

/** What an error keeps of the response behind it. */
export interface Received {
  /** The status. */
  readonly status: number;
  /** The headers, without `set-cookie`. */
  readonly headers: Headers;
  /** The body as text; empty when it was too large to read, or broke off. */
  readonly text: string;
}

/** What a `DecodeError` is made from. */
export interface DecodeErrorOptions extends FaultOptions, Received {}

/** A successful response whose body is not what was asked for, or is too large. */
export class DecodeError
  extends /* @__PURE__ */ defineBuiltIn('Decode', 'upstream')
  implements Received
{
  /** The status. */
  declare readonly status: number;
  /** The headers, without `set-cookie`. */
  declare readonly headers: Headers;
  /** The body as text; empty when it was too large to read, or broke off. */
  declare readonly text: string;

  /** Creates the fault. */
  constructor(message: string, options: DecodeErrorOptions) {
    super(message, options);
    this.status = options.status;
    this.headers = keptHeaders(options.headers);
    this.text = options.text;
  }
}
