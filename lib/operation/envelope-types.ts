import type { Props } from './types.js';

/** An error with a code, as an envelope lists it. */
export interface SpecificError {
  /** The machine-readable error code. */
  readonly code: string;
  /** The human-readable error message. */
  readonly description: string;
}

/** An Operation as JSON. */
export interface Envelope<T = unknown> {
  /** Whether there is no error. */
  readonly isSuccess: boolean;
  /** The Operation's message, by default the name of the status, such as "OK" or "NotFound". */
  readonly message: string;
  /** The value. With `keepEmpty`, a missing value is written as `null`. */
  readonly response?: T | null;
  /** The errors that are plain text. */
  readonly errors?: readonly string[];
  /** The errors that have a code. */
  readonly specificErrors?: readonly SpecificError[];
  /** The Operation's props. */
  readonly externalProps?: Props;
}

/** An envelope with the keys that .NET consumers expect. */
export interface PascalCaseEnvelope<T = unknown> {
  /** Whether there is no error. */
  readonly IsSuccess: boolean;
  /** The Operation's message, by default the name of the status, such as "OK" or "NotFound". */
  readonly Message: string;
  /** The value, with its own keys unchanged. */
  readonly Response?: T | null;
  /** The errors that are plain text. */
  readonly Errors?: readonly string[];
  /** The errors that have a code. */
  readonly SpecificErrors?: readonly { readonly Code: string; readonly Description: string }[];
  /** The Operation's props, with their keys unchanged. */
  readonly ExternalProps?: Props;
}

/**
 * The options of `toEnvelope`. Without them, `toEnvelope` returns the same envelope as `toJSON`.
 */
export interface EnvelopeOptions<E = unknown> {
  /**
   * Whether to list every error in `errors`. An error with a code becomes `"code : description"`.
   */
  readonly combineErrors?: boolean | undefined;
  /** Whether to write empty members, as `null`, `[]` and `{}`. */
  readonly keepEmpty?: boolean | undefined;
  /** Whether the envelope's own keys start with a capital. */
  readonly pascalCase?: boolean | undefined;
  /** Returns the entry for an error. Return `undefined` to use the default entry. */
  readonly formatError?: ((error: E) => string | SpecificError | undefined) | undefined;
}
