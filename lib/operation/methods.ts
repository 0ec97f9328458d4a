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
  /** Adds `error` unless the condition holds, also after earlier errors. */
  successIf<O extends AnyOperation, const F extends Literal>(
    this: O,
    condition: OnDemand<boolean>,
    error: OnDemand<F>,
  ): Operation<OkOf<O>, ErrorOf<O> | F>;

  /** Adds `error` if the condition holds, also after earlier errors. */
  failureIf<O extends AnyOperation, const F extends Literal>(
    this: O,
    condition: OnDemand<boolean>,
    error: OnDemand<F>,
  ): Operation<OkOf<O>, ErrorOf<O> | F>;

  /** Adds all that a Result or an Operation says except its value, also after earlier errors. */
  include<O extends AnyOperation, Other extends OperationSource>(
    this: O,
    other: OnDemand<Other>,
  ): Operation<OkOf<O>, ErrorOf<O> | ErrorOf<Other>>;
  /** The same for each one of a list or a generator. */
  include<O extends AnyOperation, Others extends Iterable<OperationSource>>(
    this: O,
    others: OnDemand<Others>,
  ): Operation<OkOf<O>, ErrorOf<O> | ErrorOf<MemberOf<Others>>>;

  /** Like `successIf`, but runs only while there is no error, and so can see the value. */
  andSuccessIf<O extends AnyOperation, const F extends Literal>(
    this: O,
    condition: OnDemand<boolean, [value: OkOf<O>]>,
    error: OnDemand<F, [value: OkOf<O>]>,
  ): Operation<OkOf<O>, ErrorOf<O> | F>;

  /** Like `failureIf`, but runs only while there is no error, and so can see the value. */
  andFailureIf<O extends AnyOperation, const F extends Literal>(
    this: O,
    condition: OnDemand<boolean, [value: OkOf<O>]>,
    error: OnDemand<F, [value: OkOf<O>]>,
  ): Operation<OkOf<O>, ErrorOf<O> | F>;

  /** Like `include`, but runs only while there is no error, and so can see the value. */
  andInclude<O extends AnyOperation, Other extends OperationSource>(
    this: O,
    other: OnDemand<Other, [value: OkOf<O>]>,
  ): Operation<OkOf<O>, ErrorOf<O> | ErrorOf<Other>>;
  /** The same for each one of a list or a generator. */
  andInclude<O extends AnyOperation, Others extends Iterable<OperationSource>>(
    this: O,
    others: OnDemand<Others, [value: OkOf<O>]>,
  ): Operation<OkOf<O>, ErrorOf<O> | ErrorOf<MemberOf<Others>>>;

  /** Adds an error. */
  withError<O extends AnyOperation, const F extends Literal>(
    this: O,
    error: OnDemand<F>,
  ): Operation<OkOf<O>, ErrorOf<O> | F>;

  /** Records something that went well. */
  withSuccess<O extends AnyOperation>(
    this: O,
    message: string,
    meta?: Props | PlainObject,
  ): Operation<OkOf<O>, ErrorOf<O>>;

  /** Sets the message for both tracks; the first stands. */
  withMessage<O extends AnyOperation>(
    this: O,
    message: string,
    options?: MessageOptions,
  ): Operation<OkOf<O>, ErrorOf<O>>;

  /** Sets the message that it has if it ends without an error; the first stands. */
  withMessageOnSuccess<O extends AnyOperation>(
    this: O,
    message: string,
    options?: MessageOptions,
  ): Operation<OkOf<O>, ErrorOf<O>>;

  /** Sets the message that it has if it ends with an error; the first stands. */
  withMessageOnFailure<O extends AnyOperation>(
    this: O,
    message: string,
    options?: MessageOptions,
  ): Operation<OkOf<O>, ErrorOf<O>>;

  /** Sets the HTTP status; one below 400 is dropped if the Operation fails afterwards. */
  withStatus<O extends AnyOperation>(this: O, status: number): Operation<OkOf<O>, ErrorOf<O>>;

  /** Sets an extra property, replacing any of the same key. */
  withProp<O extends AnyOperation>(
    this: O,
    key: string,
    value: unknown,
  ): Operation<OkOf<O>, ErrorOf<O>>;

  /** Replaces the value; a failure stays without one. */
  withValue<O extends AnyOperation, U>(this: O, value: U): Operation<U, ErrorOf<O>>;

  /** Transforms the value. */
  map<O extends AnyOperation, U>(
    this: O,
    transform: (value: OkOf<O>) => U,
  ): Operation<U, ErrorOf<O>>;

  /** Continues with a step that may fail; messages, status and props carry over. */
  andThen<O extends AnyOperation, Next extends OperationSource>(
    this: O,
    step: (value: OkOf<O>) => Next,
  ): Operation<OkOf<Next>, ErrorOf<O> | ErrorOf<Next>>;

  /** Runs an effect on the value. */
  tap<O extends AnyOperation, Returned, Then = never>(
    this: O,
    effect: SyncCallback<[value: OkOf<O>], Returned, Then>,
  ): Operation<OkOf<O>, ErrorOf<O>>;

  /** Runs an effect on all the errors, if there are any. */
  tapErr<O extends AnyOperation, Returned, Then = never>(
    this: O,
    effect: SyncCallback<[errors: readonly ErrorOf<O>[]], Returned, Then>,
  ): Operation<OkOf<O>, ErrorOf<O>>;

  /** Reports `toResult()` to the configured logger, at the level of the gravest error. */
  log<O extends AnyOperation>(
    this: O,
    context?: LogContext | PlainObject,
  ): Operation<OkOf<O>, ErrorOf<O>>;

  /** Whether any error is of this class, or has this code. */
  hasError(classOrCode: ClassOrCode): boolean;

  /** Leaves the chain with the value, or with all the errors. */
  match<O extends AnyOperation, A, B>(
    this: O,
    onOk: (value: OkOf<O>) => A,
    onErr: (errors: readonly ErrorOf<O>[]) => B,
  ): A | B;

  /** Leaves the chain with one handler per code of the first error; `_` takes the rest. */
  matchFirst<O extends AnyOperation, A, Keys extends PropertyKey, Given>(
    this: O,
    onOk: (value: OkOf<O>) => A,
    onErr: Given & AllHandlers<ErrorOf<O>, Keys>,
  ): A | HandlerReturn<Given>;
  /** Leaves the chain with the value, or with the first error. */
  matchFirst<O extends AnyOperation, A, B>(
    this: O,
    onOk: (value: OkOf<O>) => A,
    onErr: (error: ErrorOf<O>) => B,
  ): A | B;

  /** The value or an array of all the errors, as a Result. */
  toResult<O extends AnyOperation>(this: O): Result<OkOf<O>, ErrorOf<O>[]>;

  /** The awaitable twin, whose conditions and steps may be async. */
  toAsync<O extends AnyOperation>(this: O): AsyncOperation<OkOf<O>, ErrorOf<O>>;

  /** Text such as `Ok(42)` or `Err("too young", "banned")`, and then the message, if any. */
  toString(): string;

  /** The envelope, as `JSON.stringify` writes it. */
  toJSON<O extends AnyOperation>(this: O): Envelope<OkOf<O>>;

  /** The envelope with PascalCase keys, for .NET consumers. */
  toEnvelope<O extends AnyOperation>(
    this: O,
    options: EnvelopeOptions<ErrorOf<O>> & { readonly pascalCase: true },
  ): PascalCaseEnvelope<OkOf<O>>;

  /** The envelope, shaped by options. */
  toEnvelope<O extends AnyOperation>(
    this: O,
    options?: EnvelopeOptions<ErrorOf<O>> & { readonly pascalCase?: false | undefined },
  ): Envelope<OkOf<O>>;

  /** The envelope, in a case that is known only at run time. */
  toEnvelope<O extends AnyOperation>(
    this: O,
    options: EnvelopeOptions<ErrorOf<O>> | undefined,
  ): Envelope<OkOf<O>> | PascalCaseEnvelope<OkOf<O>>;
}
