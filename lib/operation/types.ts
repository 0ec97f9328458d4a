import type { AnyResult } from '../core/index.js';
import type { OperationMethods } from './methods.js';

/** An entry that `withSuccess` adds to an Operation. */
export interface Success {
  /** A human-readable description of what succeeded. */
  readonly message: string;
  /** Structured data about the success, if any was passed. */
  readonly meta?: Props;
}

/** Values by their string keys. */
export type Props = Readonly<Record<string, unknown>>;

/** The options for setting a message. */
export interface MessageOptions {
  /** Whether to replace an earlier message. By default, the earlier message is kept. */
  readonly overwrite?: boolean | undefined;
}

/** The members that both a successful and a failed Operation have. */
export interface OperationDetails {
  /** The entries that `withSuccess` added, in order. */
  readonly successes: readonly Success[];
  /**
   * The success message or the failure message, whichever applies. It is `undefined` if none was
   * set.
   */
  readonly message: string | undefined;
  /** The HTTP status, if one was set. */
  readonly status: number | undefined;
  /** The extra properties. */
  readonly props: Props;
}

/** An Operation without errors. */
export interface SuccessfulOperation<T> extends OperationDetails, OperationMethods {
  /** Whether the Operation has no error. Testing this flag narrows the Operation's type. */
  readonly isOk: true;
  /** Whether the Operation has an error. Testing this flag narrows the Operation's type. */
  readonly isErr: false;
  /** The value. */
  readonly value: T;
  /** Always empty, since the Operation succeeded. */
  readonly errors: readonly never[];
  /** Always `undefined`, since the Operation succeeded. */
  readonly firstError: undefined;
}

/** An Operation with at least one error. */
export interface FailedOperation<E> extends OperationDetails, OperationMethods {
  /** Whether the Operation has no error. Testing this flag narrows the Operation's type. */
  readonly isOk: false;
  /** Whether the Operation has an error. Testing this flag narrows the Operation's type. */
  readonly isErr: true;
  /** Always `undefined`, since the Operation failed. */
  readonly value: undefined;
  /** All the errors, in order. */
  readonly errors: readonly E[];
  /** The earliest error. */
  readonly firstError: E;
}

/** Any Operation. */
export type AnyOperation = SuccessfulOperation<unknown> | FailedOperation<unknown>;

/** A Result or an Operation, which another Operation can include. */
export type OperationSource = AnyResult | AnyOperation;

/**
 * The type of one error of a sync or async Operation or Result. For an Err that holds an array,
 * this is the element type.
 */
export type ErrorOf<O> = O extends { readonly isOk: false; readonly firstError: infer E }
  ? E
  : O extends { readonly isOk: false; readonly error: infer E }
    ? E extends readonly (infer One)[]
      ? One
      : E
    : O extends PromiseLike<infer Settled>
      ? ErrorOf<Settled>
      : never;

/** An error class or an error code, by which `hasError` finds an error. */
export type ClassOrCode = string | number | (abstract new (...args: never) => unknown);
