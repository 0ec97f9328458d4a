import type { AnyResult } from '../core/index.js';
import type { OperationMethods } from './methods.js';

/** Something that went well. */
export interface Success {
  /** What went well, for people. */
  readonly message: string;
  /** Structured data about it, if any was given. */
  readonly meta?: Props;
}

/** Data by name. */
export type Props = Readonly<Record<string, unknown>>;

/** How a message is set. */
export interface MessageOptions {
  /** Whether to replace an earlier message; by default the first stands. */
  readonly overwrite?: boolean | undefined;
}

/** What an Operation says on either track. */
export interface OperationDetails {
  /** What went well, in order. */
  readonly successes: readonly Success[];
  /** The message for the track that it is on, if one was set. */
  readonly message: string | undefined;
  /** The HTTP status, if one was set. */
  readonly status: number | undefined;
  /** The extra properties. */
  readonly props: Props;
}

/** An Operation without errors. */
export interface SuccessfulOperation<T> extends OperationDetails, OperationMethods {
  /** Whether it has no error; narrows the Operation. */
  readonly isOk: true;
  /** Whether it has an error; narrows the Operation. */
  readonly isErr: false;
  /** The value. */
  readonly value: T;
  /** Empty, since it succeeded. */
  readonly errors: readonly never[];
  /** Absent, since it succeeded. */
  readonly firstError: undefined;
}

/** An Operation with at least one error. */
export interface FailedOperation<E> extends OperationDetails, OperationMethods {
  /** Whether it has no error; narrows the Operation. */
  readonly isOk: false;
  /** Whether it has an error; narrows the Operation. */
  readonly isErr: true;
  /** Absent, since it failed. */
  readonly value: undefined;
  /** All the errors, in order. */
  readonly errors: readonly E[];
  /** The earliest error. */
  readonly firstError: E;
}

/** Any Operation. */
export type AnyOperation = SuccessfulOperation<unknown> | FailedOperation<unknown>;

/** What an Operation can take in: a Result or another Operation. */
export type OperationSource = AnyResult | AnyOperation;

/** The type of one error of an Operation or a Result, sync or async; an Err's array is several. */
export type ErrorOf<O> = O extends { readonly isOk: false; readonly firstError: infer E }
  ? E
  : O extends { readonly isOk: false; readonly error: infer E }
    ? E extends readonly (infer One)[]
      ? One
      : E
    : O extends PromiseLike<infer Settled>
      ? ErrorOf<Settled>
      : never;

/** Picks errors out: a class, or a code. */
export type ClassOrCode = string | number | (abstract new (...args: never) => unknown);
