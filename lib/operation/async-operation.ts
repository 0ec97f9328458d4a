import { AsyncResult, type LogContext } from '../core/index.js';
import type { Implementation } from '../core/internal.js';
import { after, holdOperand, resolveLazy, type Callback } from '../core/internal.js';
import { KIND, kindOf, type Kind } from '../support/kind.js';
import { isThenable, type Eventual } from '../support/thenable.js';
import { evaluateCondition } from './arguments.js';
import type { AsyncOperationMethods } from './async-methods.js';
import type { Operation } from './operation.js';
import type { AnyOperation, ClassOrCode, MessageOptions, OperationSource, Props } from './types.js';

/**
 * A pending Operation. It has the methods of an Operation, and `await` resolves it to the
 * Operation.
 */
export interface AsyncOperation<T, E> extends AsyncOperationMethods, PromiseLike<Operation<T, E>> {}

/** The static methods of `AsyncOperation`. */
export interface AsyncOperationStatics {
  /** Makes `instanceof AsyncOperation` work, also across copies of the package. */
  [Symbol.hasInstance](value: unknown): value is AsyncOperation<unknown, unknown>;
}

type Step<Returned = Eventual<AnyOperation>> = (operation: AnyOperation) => Returned;

/** Each method awaits its arguments, and then calls the Operation's method, which has the rules. */
const AsyncOperationClass = class AsyncOperation implements Implementation<AsyncOperationMethods> {
  constructor(private readonly promise: Promise<AnyOperation>) {}

  static [Symbol.hasInstance](value: unknown): boolean {
    return kindOf(value) === 'AsyncOperation';
  }

  get [KIND](): Kind {
    return 'AsyncOperation';
  }

  successIf(condition: unknown, error: unknown): AsyncOperation {
    return this.chain(conditionStep(false, condition, error, noArguments));
  }
  failureIf(condition: unknown, error: unknown): AsyncOperation {
    return this.chain(conditionStep(true, condition, error, noArguments));
  }
  include(other: unknown): AsyncOperation {
    return this.chain(includeStep(other, noArguments));
  }
  andSuccessIf(condition: unknown, error: unknown): AsyncOperation {
    return this.whileOk(conditionStep(false, condition, error, valueArgument));
  }
  andFailureIf(condition: unknown, error: unknown): AsyncOperation {
    return this.whileOk(conditionStep(true, condition, error, valueArgument));
  }
  andInclude(other: unknown): AsyncOperation {
    return this.whileOk(includeStep(other, valueArgument));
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
  toResult(): AsyncResult<unknown, unknown> {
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

/** Exists for `instanceof` tests. To create an AsyncOperation, call `toAsync()` on an Operation. */
// Cast: `AsyncOperationStatics` and `AsyncOperationMethods` document and type the class.
export const AsyncOperation = AsyncOperationClass as unknown as AsyncOperationStatics;

export function toAsyncOperation(operation: AnyOperation): Implementation<AsyncOperationMethods> {
  return new AsyncOperationClass(Promise.resolve(operation));
}

/** Returns the arguments with which a step calls its callbacks. */
type ArgumentsOf = (operation: AnyOperation) => unknown[];

const noArguments: ArgumentsOf = () => [];
const valueArgument: ArgumentsOf = ({ value }) => [value];

/** Returns the step that adds `error` when `condition` evaluates to `failsOn`. */
function conditionStep(
  failsOn: boolean,
  condition: unknown,
  error: unknown,
  argumentsOf: ArgumentsOf,
): Step {
  const conditionFor = holdArgument(condition, argumentsOf);
  const errorFor = holdArgument(error, argumentsOf);
  return (operation) =>
    after<unknown, AnyOperation>(conditionFor(operation), (settled) =>
      evaluateCondition(settled) === failsOn
        ? after(errorFor(operation), (built) => operation.withError(() => built))
        : operation,
    );
}

function includeStep(other: unknown, argumentsOf: ArgumentsOf): Step {
  const sourceFor = holdArgument(other, argumentsOf);
  // Cast: `include` checks its argument at run time.
  return (operation) =>
    after(sourceFor(operation), (source) => operation.include(source as OperationSource));
}

/**
 * Keeps an argument that may be needed later: a value, a promise, or a function that returns
 * either.
 */
function holdArgument(argument: unknown, argumentsOf: ArgumentsOf): Step<unknown> {
  if (isThenable(argument)) return holdOperand(argument);
  return (operation) => resolveLazy(argument, ...argumentsOf(operation));
}
