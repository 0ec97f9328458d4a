// The `faults` option, and the compiler's check that it lists every error of a handler.
import type { CodeOf, Fault, FaultCategory } from '../../faults/index.js';
import type { ErrorOf } from '../../operation/index.js';
import type { OutcomeLike } from '../options.js';

/** An entry of `faults`: a fault class, or a string or number that is itself the error. */
export type ListedFault = { readonly code: string; readonly prototype: Fault } | string | number;

/** The errors that the entries stand for. An entry must have one code and one category. */
export type CoveredBy<Listed> = Listed extends { readonly prototype: infer Instance extends Fault }
  ? string extends Instance['code']
    ? never
    : FaultCategory extends Instance['category']
      ? never
      : Instance
  : string extends Listed
    ? never
    : number extends Listed
      ? never
      : Listed;

/** Whether an error is the plain `SagaError` of a flattened saga, which is always `internal`. */
export type IsFailedCompensation<E> = E extends {
  readonly code: 'Saga';
  readonly step: infer Step;
  readonly error: infer Cause;
}
  ? [string, unknown] extends [Step, Cause]
    ? true
    : false
  : false;

/** The errors that need a listing. Any other error is `internal`, and is sent as a 500. */
export type Listable<E> = E extends Fault
  ? E['category'] extends 'internal'
    ? never
    : IsFailedCompensation<E> extends true
      ? never
      : E
  : Extract<E, string | number>;

/** The sentence that the compiler prints for each error that lacks a listing. */
export type Complaint<E> = E extends Fault | string | number
  ? string extends CodeOf<E>
    ? 'faults cannot list an error whose code is any string'
    : number extends CodeOf<E>
      ? 'faults cannot list an error whose code is any number'
      : E extends { readonly code: 'Saga' }
        ? 'Run the saga with flatten: true, because faults cannot list Saga'
        : `The handler can fail with an error that faults does not list: ${CodeOf<E>}`
  : never;

/** The complaints about a handler that returns `Returned`, or `never` if the list is complete. */
export type Complaints<Returned, Listed> =
  // The compiler checks the options once before it has read the handler: see `RouteOptions`.
  OutcomeLike extends Returned
    ? never
    : unknown extends ErrorOf<Returned>
      ? 'faults cannot list an error of the type unknown'
      : Complaint<Exclude<Listable<ErrorOf<Returned>>, CoveredBy<Listed>>>;

/** No value has this type. It lets the compiler infer `Returned` from options that were typed elsewhere. */
export type NoList<Returned> = { readonly '~handler': Returned; readonly '~never': never };

/** The option that lists the errors of a handler that returns `Returned`. */
export interface FaultsOption<Returned, Faults> {
  /**
   * Every error that the handler can fail with, except those of the `internal` category. The
   * compiler checks the list, and `documentFaults` adds it to the OpenAPI document.
   */
  readonly faults?:
    // No list is inferred in `Parameters<typeof adapter>`, whose options must fit any handler.
    | (object extends Faults
        ? NoList<Returned>
        : [Faults] extends [readonly (infer Listed extends ListedFault)[]]
          ? [Complaints<Returned, Listed>] extends [never]
            ? Faults
            : Complaints<Returned, Listed>
          : Faults extends NoList<unknown>
            ? Faults
            : readonly ListedFault[])
    | undefined;
}
