import { AsyncResult, type LogContext } from '../core/index.js';
import { after, resolveLazy, holdOperand, type Callback } from '../core/internal.js';
import { KIND, kindOf, type Kind } from '../support/kind.js';
import { isThenable, type Eventual } from '../support/thenable.js';
import { holds } from './arguments.js';
import type { AsyncOperationMethods } from './async-methods.js';
import type { Operation } from './operation.js';
import type { AnyOperation, ClassOrCode, MessageOptions, OperationSource, Props } from './types.js';

/** An Operation that is on its way: it chains like an Operation, and `await` gives the Operation. */
export interface AsyncOperation<T, E> extends AsyncOperationMethods, PromiseLike<Operation<T, E>> {}

/** The static side of `AsyncOperation`. */
export interface AsyncOperationStatics {
  /** Makes `instanceof AsyncOperation` work, also across copies of the package. */
  [Symbol.hasInstance](value: unknown): value is AsyncOperation<unknown, unknown>;
}

type Step = (operation: AnyOperation) => Eventual<AnyOperation>;

/** Each method settles its arguments, and leaves the rules to the Operation's method. */
const Twin = class AsyncOperation implements Record<keyof AsyncOperationMethods, unknown> {
  constructor(private readonly promise: Promise<AnyOperation>) {}

  static [Symbol.hasInstance](value: unknown): boolean {
    return kindOf(value) === 'AsyncOperation';
  }

  get [KIND](): Kind {
    return 'AsyncOperation';
  }

  successIf(condition: unknown, error: unknown): AsyncOperation {
    return this.chain(failing(false, condition, error, noArguments));
  }
  failureIf(condition: unknown, error: unknown): AsyncOperation {
    return this.chain(failing(true, condition, error, noArguments));
  }
  include(other: unknown): AsyncOperation {
    return this.chain(including(other, noArguments));
  }
  andSuccessIf(condition: unknown, error: unknown): AsyncOperation {
    return this.whileOk(failing(false, condition, error, itsValue));
  }
  andFailureIf(condition: unknown, error: unknown): AsyncOperation {
    return this.whileOk(failing(true, condition, error, itsValue));
  }
  andInclude(other: unknown): AsyncOperation {
    return this.whileOk(including(other, itsValue));
  }
  withError(error: unknown): AsyncOperation {
    return this.failureIf(true, error);
  }
  withSuccess(message: string, meta?: Props): AsyncOperation {
    return this.chain((operation) => operation.withSuccess(message, meta));
  }
  withMessage(message: string, options?: MessageOptions): AsyncOperation {
    return this.chain((operation) => operation.withMessage(message, options));
  }
  withMessageOnSuccess(message: string, options?: MessageOptions): AsyncOperation {
    return this.chain((operation) => operation.withMessageOnSuccess(message, options));
  }
  withMessageOnFailure(message: string, options?: MessageOptions): AsyncOperation {
    return this.chain((operation) => operation.withMessageOnFailure(message, options));
  }
  withStatus(status: number): AsyncOperation {
    return this.chain((operation) => operation.withStatus(status));
  }
  withProp(key: string, value: unknown): AsyncOperation {
    return this.chain((operation) => operation.withProp(key, value));
  }
  withValue(value: unknown): AsyncOperation {
    return this.map(holdOperand(value));
  }
  map(transform: Callback): AsyncOperation {
    return this.whileOk((operation) =>
      after(transform(operation.value), (value) => operation.withValue(value)),
    );
  }
  andThen(step: Callback<Eventual<OperationSource>>): AsyncOperation {
    return this.whileOk((operation) =>
      after(step(operation.value), (next: OperationSource) => operation.andThen(() => next)),
    );
  }
  tap(effect: Callback): AsyncOperation {
    return this.whileOk((operation) => after(effect(operation.value), () => operation));
  }
  tapErr(effect: Callback): AsyncOperation {
    return this.chain((operation) =>
      operation.isOk ? operation : after(effect(operation.errors), () => operation),
    );
  }
  log(context?: LogContext): AsyncOperation {
    return this.chain((operation) => operation.log(context));
  }
  hasError(classOrCode: ClassOrCode): Promise<boolean> {
    return this.then((operation) => operation.hasError(classOrCode));
  }
  match(onOk: Callback, onErr: Callback): Promise<unknown> {
    return this.then((operation) => operation.match(onOk, onErr));
  }
  matchFirst(onOk: Callback, onErr: Callback): Promise<unknown> {
    return this.then((operation) => operation.matchFirst(onOk, onErr));
  }
  toResult(): unknown {
    return AsyncResult.from(this.then((operation) => operation.toResult()));
  }
  toPromise(): Promise<AnyOperation> {
    return this.promise;
  }
  then<Next>(
    onOperation: (operation: AnyOperation) => Next,
    onReject?: Callback<Next>,
  ): Promise<Next> {
    return this.promise.then(onOperation, onReject);
  }

  private chain(step: Step): AsyncOperation {
    return new AsyncOperation(this.promise.then(step));
  }
  private whileOk(step: Step): AsyncOperation {
    return this.chain((operation) => (operation.isOk ? step(operation) : operation));
  }
};

/** Serves `instanceof`; an AsyncOperation comes from an Operation's `toAsync()`. */
// Cast: `AsyncOperationStatics` and `AsyncOperationMethods` document and type the class.
export const AsyncOperation = Twin as unknown as AsyncOperationStatics;

export function toAsyncOperation(operation: AnyOperation): unknown {
  return new Twin(Promise.resolve(operation));
}

/** What a step passes to those of its arguments that are functions. */
type ArgumentsOf = (operation: AnyOperation) => unknown[];

const noArguments: ArgumentsOf = () => [];
const itsValue: ArgumentsOf = ({ value }) => [value];

/** The step that adds `error` when the condition's answer is `failsOn`. */
function failing(
  failsOn: boolean,
  condition: unknown,
  error: unknown,
  argumentsOf: ArgumentsOf,
): Step {
  const answerFor = deferred(condition, argumentsOf);
  const errorFor = deferred(error, argumentsOf);
  return (operation) =>
    after<unknown, AnyOperation>(answerFor(operation), (answer) =>
      holds(answer) === failsOn
        ? after(errorFor(operation), (built) => operation.withError(() => built))
        : operation,
    );
}

function including(other: unknown, argumentsOf: ArgumentsOf): Step {
  const sourceFor = deferred(other, argumentsOf);
  // Cast: `include` checks it.
  return (operation) =>
    after(sourceFor(operation), (source) => operation.include(source as OperationSource));
}

/** Holds an argument that is needed later or never: a value, a promise, or a function for either. */
function deferred(
  argument: unknown,
  argumentsOf: ArgumentsOf,
): (operation: AnyOperation) => unknown {
  if (isThenable(argument)) return holdOperand(argument);
  return (operation) => resolveLazy(argument, ...argumentsOf(operation));
}
