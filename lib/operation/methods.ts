import type {
  Literal,
  LogContext,
  MemberOf,
  OkOf,
  OnDemand,
  PlainObject,
  Result,
  SyncCallback,
} from '../core/index.js';
import type { AllHandlers, HandlerReturn } from '../faults/index.js';
import type { AsyncOperation } from './async-operation.js';
import type { Envelope, EnvelopeOptions, PascalCaseEnvelope } from './envelope-types.js';
import type { Operation } from './operation.js';
import type {
  AnyOperation,
  ClassOrCode,
  ErrorOf,
  MessageOptions,
  OperationSource,
  Props,
} from './types.js';

/** The methods of every Operation. */
export interface OperationMethods {
  /** Adds `error` unless `condition` is true. The check also runs after earlier errors. */
  successIf<O extends AnyOperation, const F extends Literal>(
    this: O,
    condition: OnDemand<boolean>,
    error: OnDemand<F>,
  ): Operation<OkOf<O>, ErrorOf<O> | F>;

  /** Adds `error` if `condition` is true. The check also runs after earlier errors. */
  failureIf<O extends AnyOperation, const F extends Literal>(
    this: O,
    condition: OnDemand<boolean>,
    error: OnDemand<F>,
  ): Operation<OkOf<O>, ErrorOf<O> | F>;

  /**
   * Adds the errors of a Result, or the errors, successes, message, status and props of an
   * Operation. The value of `other` is ignored. This step also runs after earlier errors.
   */
  include<O extends AnyOperation, Other extends OperationSource>(
    this: O,
    other: OnDemand<Other>,
  ): Operation<OkOf<O>, ErrorOf<O> | ErrorOf<Other>>;
  /** Includes each Result or Operation of an array or another iterable. */
  include<O extends AnyOperation, Others extends Iterable<OperationSource>>(
    this: O,
    others: OnDemand<Others>,
  ): Operation<OkOf<O>, ErrorOf<O> | ErrorOf<MemberOf<Others>>>;

  /** Like `successIf`, but is skipped after an error. Its callbacks receive the value. */
  andSuccessIf<O extends AnyOperation, const F extends Literal>(
    this: O,
    condition: OnDemand<boolean, [value: OkOf<O>]>,
    error: OnDemand<F, [value: OkOf<O>]>,
  ): Operation<OkOf<O>, ErrorOf<O> | F>;

  /** Like `failureIf`, but is skipped after an error. Its callbacks receive the value. */
  andFailureIf<O extends AnyOperation, const F extends Literal>(
    this: O,
    condition: OnDemand<boolean, [value: OkOf<O>]>,
    error: OnDemand<F, [value: OkOf<O>]>,
  ): Operation<OkOf<O>, ErrorOf<O> | F>;

  /** Like `include`, but is skipped after an error. Its callback receives the value. */
  andInclude<O extends AnyOperation, Other extends OperationSource>(
    this: O,
    other: OnDemand<Other, [value: OkOf<O>]>,
  ): Operation<OkOf<O>, ErrorOf<O> | ErrorOf<Other>>;
  /** Includes each Result or Operation of an array or another iterable. */
  andInclude<O extends AnyOperation, Others extends Iterable<OperationSource>>(
    this: O,
    others: OnDemand<Others, [value: OkOf<O>]>,
  ): Operation<OkOf<O>, ErrorOf<O> | ErrorOf<MemberOf<Others>>>;

  /** Adds an error. */
  withError<O extends AnyOperation, const F extends Literal>(
    this: O,
    error: OnDemand<F>,
  ): Operation<OkOf<O>, ErrorOf<O> | F>;

  /** Adds an entry with `message` and `meta` to `successes`. */
  withSuccess<O extends AnyOperation>(
    this: O,
    message: string,
    meta?: Props | PlainObject,
  ): Operation<OkOf<O>, ErrorOf<O>>;

  /**
   * Sets the message for both success and failure. An earlier message is kept unless `overwrite` is
   * set.
   */
  withMessage<O extends AnyOperation>(
    this: O,
    message: string,
    options?: MessageOptions,
  ): Operation<OkOf<O>, ErrorOf<O>>;

  /**
   * Sets the message to use if the Operation ends without an error. An earlier message is kept
   * unless `overwrite` is set.
   */
  withMessageOnSuccess<O extends AnyOperation>(
    this: O,
    message: string,
    options?: MessageOptions,
  ): Operation<OkOf<O>, ErrorOf<O>>;

  /**
   * Sets the message to use if the Operation ends with an error. An earlier message is kept unless
   * `overwrite` is set.
   */
  withMessageOnFailure<O extends AnyOperation>(
    this: O,
    message: string,
    options?: MessageOptions,
  ): Operation<OkOf<O>, ErrorOf<O>>;

  /**
   * Sets the HTTP status. A failure ignores a status below 400, except a 200 that is set after it
   * has failed, which only the envelope format sends.
   */
  withStatus<O extends AnyOperation>(this: O, status: number): Operation<OkOf<O>, ErrorOf<O>>;

  /** Sets an extra property, and replaces an earlier property with the same key. */
  withProp<O extends AnyOperation>(
    this: O,
    key: string,
    value: unknown,
  ): Operation<OkOf<O>, ErrorOf<O>>;

  /** Replaces the value. A failed Operation passes through. */
  withValue<O extends AnyOperation, U>(this: O, value: U): Operation<U, ErrorOf<O>>;

  /** Replaces the value with what `transform` returns for it. A failed Operation passes through. */
  map<O extends AnyOperation, U>(
    this: O,
    transform: (value: OkOf<O>) => U,
  ): Operation<U, ErrorOf<O>>;

  /**
   * Calls `step` with the value, and continues with the value or the errors that the step returns.
   * Messages, status and props carry over. A failed Operation passes through.
   */
  andThen<O extends AnyOperation, Next extends OperationSource>(
    this: O,
    step: (value: OkOf<O>) => Next,
  ): Operation<OkOf<Next>, ErrorOf<O> | ErrorOf<Next>>;

  /** Calls `effect` with the value if there is no error, and returns this Operation unchanged. */
  tap<O extends AnyOperation, Returned, Then = never>(
    this: O,
    effect: SyncCallback<[value: OkOf<O>], Returned, Then>,
  ): Operation<OkOf<O>, ErrorOf<O>>;

  /** Calls `effect` with all the errors if there are any, and returns this Operation unchanged. */
  tapErr<O extends AnyOperation, Returned, Then = never>(
    this: O,
    effect: SyncCallback<[errors: readonly ErrorOf<O>[]], Returned, Then>,
  ): Operation<OkOf<O>, ErrorOf<O>>;

  /** Sends `toResult()` to the configured logger, at the level of the most severe error. */
  log<O extends AnyOperation>(
    this: O,
    context?: LogContext | PlainObject,
  ): Operation<OkOf<O>, ErrorOf<O>>;

  /** Tests whether any error is an instance of this class, or has this code. */
  hasError(classOrCode: ClassOrCode): boolean;

  /**
   * Ends the chain with the return value of `onOk` for the value, or of `onErr` for all the errors.
   */
  match<O extends AnyOperation, A, B>(
    this: O,
    onOk: (value: OkOf<O>) => A,
    onErr: (errors: readonly ErrorOf<O>[]) => B,
  ): A | B;

  /**
   * Ends the chain with the return value of `onOk`, or of the handler for the first error's code.
   * The handler `_` is called for any other code.
   */
  matchFirst<O extends AnyOperation, A, Keys extends PropertyKey, Given>(
    this: O,
    onOk: (value: OkOf<O>) => A,
    onErr: Given & AllHandlers<ErrorOf<O>, Keys>,
  ): A | HandlerReturn<Given>;
  /**
   * Ends the chain with the return value of `onOk` for the value, or of `onErr` for the first
   * error.
   */
  matchFirst<O extends AnyOperation, A, B>(
    this: O,
    onOk: (value: OkOf<O>) => A,
    onErr: (error: ErrorOf<O>) => B,
  ): A | B;

  /** Returns an Ok of the value, or an Err with an array of all the errors. */
  toResult<O extends AnyOperation>(this: O): Result<OkOf<O>, ErrorOf<O>[]>;

  /** Returns an AsyncOperation, whose conditions and steps may be async. */
  toAsync<O extends AnyOperation>(this: O): AsyncOperation<OkOf<O>, ErrorOf<O>>;

  /** Returns text such as `Ok(42)` or `Err("too young", "banned")`, followed by any message. */
  toString(): string;

  /** Returns the envelope, which is what `JSON.stringify` writes. */
  toJSON<O extends AnyOperation>(this: O): Envelope<OkOf<O>>;

  /** Returns the envelope with PascalCase keys, for .NET consumers. */
  toEnvelope<O extends AnyOperation>(
    this: O,
    options: EnvelopeOptions<ErrorOf<O>> & { readonly pascalCase: true },
  ): PascalCaseEnvelope<OkOf<O>>;

  /** Returns the envelope, formatted as `options` specify. */
  toEnvelope<O extends AnyOperation>(
    this: O,
    options?: EnvelopeOptions<ErrorOf<O>> & { readonly pascalCase?: false | undefined },
  ): Envelope<OkOf<O>>;

  /**
   * Returns the envelope in either letter case, for a `pascalCase` that is known only at run time.
   */
  toEnvelope<O extends AnyOperation>(
    this: O,
    options: EnvelopeOptions<ErrorOf<O>> | undefined,
  ): Envelope<OkOf<O>> | PascalCaseEnvelope<OkOf<O>>;
}
