import type {
  AsyncResult,
  Literal,
  LogContext,
  MemberOf,
  OkOf,
  OnDemand,
  PlainObject,
} from '../core/index.js';
import type { AllHandlers, HandlerReturn } from '../faults/index.js';
import type { Eventual } from '../support/thenable.js';
import type { AsyncOperation } from './async-operation.js';
import type { Operation } from './operation.js';
import type {
  AnyOperation,
  ClassOrCode,
  ErrorOf,
  MessageOptions,
  OperationSource,
  Props,
} from './types.js';

/** Any AsyncOperation, as the receiver of a method. */
export type PendingOperation = PromiseLike<AnyOperation>;

/** The methods of every AsyncOperation. They work like an Operation's, and steps may be async. */
export interface AsyncOperationMethods {
  /** Adds `error` unless `condition` is true. The check also runs after earlier errors. */
  successIf<O extends PendingOperation, const F extends Literal>(
    this: O,
    condition: OnDemand<Eventual<boolean>>,
    error: OnDemand<F>,
  ): AsyncOperation<OkOf<O>, ErrorOf<O> | Awaited<F>>;

  /** Adds `error` if `condition` is true. The check also runs after earlier errors. */
  failureIf<O extends PendingOperation, const F extends Literal>(
    this: O,
    condition: OnDemand<Eventual<boolean>>,
    error: OnDemand<F>,
  ): AsyncOperation<OkOf<O>, ErrorOf<O> | Awaited<F>>;

  /**
   * Adds the errors of a Result, or the errors, successes, message, status and props of an
   * Operation. The value of `other` is ignored. This step also runs after earlier errors.
   */
  include<O extends PendingOperation, Other extends Eventual<OperationSource>>(
    this: O,
    other: OnDemand<Other>,
  ): AsyncOperation<OkOf<O>, ErrorOf<O> | ErrorOf<Other>>;
  /** Includes each Result or Operation of an array or another iterable. */
  include<O extends PendingOperation, Others extends Eventual<Iterable<OperationSource>>>(
    this: O,
    others: OnDemand<Others>,
  ): AsyncOperation<OkOf<O>, ErrorOf<O> | ErrorOf<MemberOf<Awaited<Others>>>>;

  /** Like `successIf`, but is skipped after an error. Its callbacks receive the value. */
  andSuccessIf<O extends PendingOperation, const F extends Literal>(
    this: O,
    condition: OnDemand<Eventual<boolean>, [value: OkOf<O>]>,
    error: OnDemand<F, [value: OkOf<O>]>,
  ): AsyncOperation<OkOf<O>, ErrorOf<O> | Awaited<F>>;

  /** Like `failureIf`, but is skipped after an error. Its callbacks receive the value. */
  andFailureIf<O extends PendingOperation, const F extends Literal>(
    this: O,
    condition: OnDemand<Eventual<boolean>, [value: OkOf<O>]>,
    error: OnDemand<F, [value: OkOf<O>]>,
  ): AsyncOperation<OkOf<O>, ErrorOf<O> | Awaited<F>>;

  /** Like `include`, but is skipped after an error. Its callback receives the value. */
  andInclude<O extends PendingOperation, Other extends Eventual<OperationSource>>(
    this: O,
    other: OnDemand<Other, [value: OkOf<O>]>,
  ): AsyncOperation<OkOf<O>, ErrorOf<O> | ErrorOf<Other>>;
  /** Includes each Result or Operation of an array or another iterable. */
  andInclude<O extends PendingOperation, Others extends Eventual<Iterable<OperationSource>>>(
    this: O,
    others: OnDemand<Others, [value: OkOf<O>]>,
  ): AsyncOperation<OkOf<O>, ErrorOf<O> | ErrorOf<MemberOf<Awaited<Others>>>>;

  /** Adds an error. */
  withError<O extends PendingOperation, const F extends Literal>(
    this: O,
    error: OnDemand<F>,
  ): AsyncOperation<OkOf<O>, ErrorOf<O> | Awaited<F>>;

  /** Adds an entry with `message` and `meta` to `successes`. */
  withSuccess<O extends PendingOperation>(
    this: O,
    message: string,
    meta?: Props | PlainObject,
  ): AsyncOperation<OkOf<O>, ErrorOf<O>>;

  /**
   * Sets the message for both success and failure. An earlier message is kept unless `overwrite` is
   * set.
   */
  withMessage<O extends PendingOperation>(
    this: O,
    message: string,
    options?: MessageOptions,
  ): AsyncOperation<OkOf<O>, ErrorOf<O>>;

  /**
   * Sets the message to use if the Operation ends without an error. An earlier message is kept
   * unless `overwrite` is set.
   */
  withMessageOnSuccess<O extends PendingOperation>(
    this: O,
    message: string,
    options?: MessageOptions,
  ): AsyncOperation<OkOf<O>, ErrorOf<O>>;

  /**
   * Sets the message to use if the Operation ends with an error. An earlier message is kept unless
   * `overwrite` is set.
   */
  withMessageOnFailure<O extends PendingOperation>(
    this: O,
    message: string,
    options?: MessageOptions,
  ): AsyncOperation<OkOf<O>, ErrorOf<O>>;

  /**
   * Sets the HTTP status. A failure ignores a status below 400, except a 200 that is set after it
   * has failed, which only the envelope format sends.
   */
  withStatus<O extends PendingOperation>(
    this: O,
    status: number,
  ): AsyncOperation<OkOf<O>, ErrorOf<O>>;

  /** Sets an extra property, and replaces an earlier property with the same key. */
  withProp<O extends PendingOperation>(
    this: O,
    key: string,
    value: unknown,
  ): AsyncOperation<OkOf<O>, ErrorOf<O>>;

  /** Replaces the value. A failed Operation passes through. */
  withValue<O extends PendingOperation, U>(
    this: O,
    value: U,
  ): AsyncOperation<Awaited<U>, ErrorOf<O>>;

  /** Replaces the value with what `transform` returns for it. A failed Operation passes through. */
  map<O extends PendingOperation, U>(
    this: O,
    transform: (value: OkOf<O>) => U,
  ): AsyncOperation<Awaited<U>, ErrorOf<O>>;

  /**
   * Calls `step` with the value, and continues with the value or the errors that the step returns.
   * Messages, status and props carry over. A failed Operation passes through.
   */
  andThen<O extends PendingOperation, Next extends Eventual<OperationSource>>(
    this: O,
    step: (value: OkOf<O>) => Next,
  ): AsyncOperation<OkOf<Next>, ErrorOf<O> | ErrorOf<Next>>;

  /** Calls `effect` with the value if there is no error, and waits for the effect. */
  tap<O extends PendingOperation>(
    this: O,
    effect: (value: OkOf<O>) => unknown,
  ): AsyncOperation<OkOf<O>, ErrorOf<O>>;

  /** Calls `effect` with all the errors if there are any, and waits for the effect. */
  tapErr<O extends PendingOperation>(
    this: O,
    effect: (errors: readonly ErrorOf<O>[]) => unknown,
  ): AsyncOperation<OkOf<O>, ErrorOf<O>>;

  /** Sends `toResult()` to the configured logger, at the level of the most severe error. */
  log<O extends PendingOperation>(
    this: O,
    context?: LogContext | PlainObject,
  ): AsyncOperation<OkOf<O>, ErrorOf<O>>;

  /** Tests whether any error is an instance of this class, or has this code. */
  hasError(classOrCode: ClassOrCode): Promise<boolean>;

  /**
   * Ends the chain with the return value of `onOk` for the value, or of `onErr` for all the errors.
   */
  match<O extends PendingOperation, A, B>(
    this: O,
    onOk: (value: OkOf<O>) => A,
    onErr: (errors: readonly ErrorOf<O>[]) => B,
  ): Promise<Awaited<A | B>>;

  /**
   * Ends the chain with the return value of `onOk`, or of the handler for the first error's code.
   * The handler `_` is called for any other code.
   */
  matchFirst<O extends PendingOperation, A, Keys extends PropertyKey, Given>(
    this: O,
    onOk: (value: OkOf<O>) => A,
    onErr: Given & AllHandlers<ErrorOf<O>, Keys>,
  ): Promise<Awaited<A | HandlerReturn<Given>>>;
  /**
   * Ends the chain with the return value of `onOk` for the value, or of `onErr` for the first
   * error.
   */
  matchFirst<O extends PendingOperation, A, B>(
    this: O,
    onOk: (value: OkOf<O>) => A,
    onErr: (error: ErrorOf<O>) => B,
  ): Promise<Awaited<A | B>>;

  /**
   * Returns an AsyncResult that succeeds with the value, or fails with an array of all the errors.
   */
  toResult<O extends PendingOperation>(this: O): AsyncResult<OkOf<O>, ErrorOf<O>[]>;

  /** Returns a native promise of the Operation. */
  toPromise<O extends PendingOperation>(this: O): Promise<Operation<OkOf<O>, ErrorOf<O>>>;
}
