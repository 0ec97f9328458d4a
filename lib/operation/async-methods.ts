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

/** The methods of every AsyncOperation: those of an Operation, with steps that may be async. */
export interface AsyncOperationMethods {
  /** Adds `error` unless the condition holds, also after earlier errors. */
  successIf<O extends PendingOperation, const F extends Literal>(
    this: O,
    condition: OnDemand<Eventual<boolean>>,
    error: OnDemand<F>,
  ): AsyncOperation<OkOf<O>, ErrorOf<O> | Awaited<F>>;

  /** Adds `error` if the condition holds, also after earlier errors. */
  failureIf<O extends PendingOperation, const F extends Literal>(
    this: O,
    condition: OnDemand<Eventual<boolean>>,
    error: OnDemand<F>,
  ): AsyncOperation<OkOf<O>, ErrorOf<O> | Awaited<F>>;

  /** Adds all that a Result or an Operation says except its value, also after earlier errors. */
  include<O extends PendingOperation, Other extends Eventual<OperationSource>>(
    this: O,
    other: OnDemand<Other>,
  ): AsyncOperation<OkOf<O>, ErrorOf<O> | ErrorOf<Other>>;
  /** The same for each one of a list or a generator. */
  include<O extends PendingOperation, Others extends Eventual<Iterable<OperationSource>>>(
    this: O,
    others: OnDemand<Others>,
  ): AsyncOperation<OkOf<O>, ErrorOf<O> | ErrorOf<MemberOf<Awaited<Others>>>>;

  /** Like `successIf`, but runs only while there is no error, and so can see the value. */
  andSuccessIf<O extends PendingOperation, const F extends Literal>(
    this: O,
    condition: OnDemand<Eventual<boolean>, [value: OkOf<O>]>,
    error: OnDemand<F, [value: OkOf<O>]>,
  ): AsyncOperation<OkOf<O>, ErrorOf<O> | Awaited<F>>;

  /** Like `failureIf`, but runs only while there is no error, and so can see the value. */
  andFailureIf<O extends PendingOperation, const F extends Literal>(
    this: O,
    condition: OnDemand<Eventual<boolean>, [value: OkOf<O>]>,
    error: OnDemand<F, [value: OkOf<O>]>,
  ): AsyncOperation<OkOf<O>, ErrorOf<O> | Awaited<F>>;

  /** Like `include`, but runs only while there is no error, and so can see the value. */
  andInclude<O extends PendingOperation, Other extends Eventual<OperationSource>>(
    this: O,
    other: OnDemand<Other, [value: OkOf<O>]>,
  ): AsyncOperation<OkOf<O>, ErrorOf<O> | ErrorOf<Other>>;
  /** The same for each one of a list or a generator. */
  andInclude<O extends PendingOperation, Others extends Eventual<Iterable<OperationSource>>>(
    this: O,
    others: OnDemand<Others, [value: OkOf<O>]>,
  ): AsyncOperation<OkOf<O>, ErrorOf<O> | ErrorOf<MemberOf<Awaited<Others>>>>;

  /** Adds an error. */
  withError<O extends PendingOperation, const F extends Literal>(
    this: O,
    error: OnDemand<F>,
  ): AsyncOperation<OkOf<O>, ErrorOf<O> | Awaited<F>>;

  /** Records something that went well. */
  withSuccess<O extends PendingOperation>(
    this: O,
    message: string,
    meta?: Props | PlainObject,
  ): AsyncOperation<OkOf<O>, ErrorOf<O>>;

  /** Sets the message for both tracks; the first stands. */
  withMessage<O extends PendingOperation>(
    this: O,
    message: string,
    options?: MessageOptions,
  ): AsyncOperation<OkOf<O>, ErrorOf<O>>;

  /** Sets the message that it has if it ends without an error; the first stands. */
  withMessageOnSuccess<O extends PendingOperation>(
    this: O,
    message: string,
    options?: MessageOptions,
  ): AsyncOperation<OkOf<O>, ErrorOf<O>>;

  /** Sets the message that it has if it ends with an error; the first stands. */
  withMessageOnFailure<O extends PendingOperation>(
    this: O,
    message: string,
    options?: MessageOptions,
  ): AsyncOperation<OkOf<O>, ErrorOf<O>>;

  /** Sets the HTTP status; one below 400 is dropped if the Operation fails afterwards. */
  withStatus<O extends PendingOperation>(
    this: O,
    status: number,
  ): AsyncOperation<OkOf<O>, ErrorOf<O>>;

  /** Sets an extra property, replacing any of the same key. */
  withProp<O extends PendingOperation>(
    this: O,
    key: string,
    value: unknown,
  ): AsyncOperation<OkOf<O>, ErrorOf<O>>;

  /** Replaces the value; a failure stays without one. */
  withValue<O extends PendingOperation, U>(
    this: O,
    value: U,
  ): AsyncOperation<Awaited<U>, ErrorOf<O>>;

  /** Transforms the value. */
  map<O extends PendingOperation, U>(
    this: O,
    transform: (value: OkOf<O>) => U,
  ): AsyncOperation<Awaited<U>, ErrorOf<O>>;

  /** Continues with a step that may fail; messages, status and props carry over. */
  andThen<O extends PendingOperation, Next extends Eventual<OperationSource>>(
    this: O,
    step: (value: OkOf<O>) => Next,
  ): AsyncOperation<OkOf<Next>, ErrorOf<O> | ErrorOf<Next>>;

  /** Runs an effect on the value, and waits for it. */
  tap<O extends PendingOperation>(
    this: O,
    effect: (value: OkOf<O>) => unknown,
  ): AsyncOperation<OkOf<O>, ErrorOf<O>>;

  /** Runs an effect on all the errors, if there are any, and waits for it. */
  tapErr<O extends PendingOperation>(
    this: O,
    effect: (errors: readonly ErrorOf<O>[]) => unknown,
  ): AsyncOperation<OkOf<O>, ErrorOf<O>>;

  /** Reports `toResult()` to the configured logger, at the level of the gravest error. */
  log<O extends PendingOperation>(
    this: O,
    context?: LogContext | PlainObject,
  ): AsyncOperation<OkOf<O>, ErrorOf<O>>;

  /** Whether any error is of this class, or has this code. */
  hasError(classOrCode: ClassOrCode): Promise<boolean>;

  /** Leaves the chain with the value, or with all the errors. */
  match<O extends PendingOperation, A, B>(
    this: O,
    onOk: (value: OkOf<O>) => A,
    onErr: (errors: readonly ErrorOf<O>[]) => B,
  ): Promise<Awaited<A | B>>;

  /** Leaves the chain with one handler per code of the first error; `_` takes the rest. */
  matchFirst<O extends PendingOperation, A, Keys extends PropertyKey, Given>(
    this: O,
    onOk: (value: OkOf<O>) => A,
    onErr: Given & AllHandlers<ErrorOf<O>, Keys>,
  ): Promise<Awaited<A | HandlerReturn<Given>>>;
  /** Leaves the chain with the value, or with the first error. */
  matchFirst<O extends PendingOperation, A, B>(
    this: O,
    onOk: (value: OkOf<O>) => A,
    onErr: (error: ErrorOf<O>) => B,
  ): Promise<Awaited<A | B>>;

  /** The value or an array of all the errors, as an AsyncResult. */
  toResult<O extends PendingOperation>(this: O): AsyncResult<OkOf<O>, ErrorOf<O>[]>;

  /** A native promise of the Operation. */
  toPromise<O extends PendingOperation>(this: O): Promise<Operation<OkOf<O>, ErrorOf<O>>>;
}
