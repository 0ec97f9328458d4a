import { Fault, type FaultOptions } from '../faults/index.js';

interface DocumentErrorOptions extends FaultOptions {
  /** A file, with a line and column or a JSON pointer where one is known. */
  readonly place?: string;
}

/** An OpenAPI document that cannot be used. Its message holds the cause and the place. */
export class DocumentError extends Fault.define('Document', { category: 'validation' }) {
  constructor(cause: string, options?: DocumentErrorOptions) {
    super(options?.place === undefined ? cause : `${options.place}: ${cause}`, options);
  }
}
