import type { AnyResult, LogContext } from '../core/index.js';
import type { Implementation } from '../core/internal.js';
import { err, log, ok, resolveLazy, tracing, type Callback } from '../core/internal.js';
import { codeOf, describe, handle, type Handlers } from '../faults/internal.js';
import { KIND, kindOf, type Kind } from '../support/kind.js';
import {
  asOperationSource,
  checkedStatus,
  errorsOf,
  evaluateCondition,
  isPlainResult,
  requireSync,
  toSourceList,
} from './arguments.js';
import { toAsyncOperation } from './async-operation.js';
import type { EnvelopeOptions } from './envelope-types.js';
import { writeEnvelope } from './envelope.js';
import type { OperationMethods } from './methods.js';
import { INSPECT, inspectOperation } from './printing.js';
import { EMPTY, combine, failedState, listOf, recordOf, type State } from './state.js';
import type { OperationStatics } from './statics.js';
import type {
  AnyOperation,
  ClassOrCode,
  FailedOperation,
  MessageOptions,
  Props,
  Success,
  SuccessfulOperation,
} from './types.js';

/** A value of type `T` or all the errors of type `E`, with messages, a status and extra properties. */
export type Operation<T, E> = SuccessfulOperation<T> | FailedOperation<E>;

/** Starts and merges Operations. */
// Cast: `OperationStatics` and `OperationMethods` document and type the class.
export const Operation = class Operation implements Implementation<OperationMethods> {
  declare readonly isOk: boolean;
  declare readonly isErr: boolean;
  declare readonly value: unknown;
  declare readonly firstError: unknown;
  declare readonly message: string | undefined;
  declare readonly status: number | undefined;
  declare readonly errors: readonly unknown[];
  declare readonly successes: readonly Success[];
  declare readonly props: Props;
  // The state is private, so that equality tests compare an Operation's contents, not how it was
  // built.
  readonly #state: State;

  constructor(state: State) {
    this.#state = state;
    this.isOk = state.isOk;
    this.isErr = !state.isOk;
    this.value = state.value;
    this.firstError = state.firstError;
    this.message = state.isOk ? state.successMessage : state.failureMessage;
    this.status = state.status;
    // A long collection is copied only when it is read, which keeps a chain of steps linear.
    if (state.errors.isFlat) this.errors = state.errors.read();
    else defineGetter(this, 'errors', this.#readErrors);
    if (state.successes.isFlat) this.successes = state.successes.read();
    else defineGetter(this, 'successes', this.#readSuccesses);
    if (state.props.isFlat) this.props = state.props.read();
    else defineGetter(this, 'props', this.#readProps);
  }

  static start(): Operation {
    return new Operation(EMPTY);
  }
  static ok(value?: unknown): Operation {
    return new Operation({ ...EMPTY, value });
  }
  static fail(error: unknown, ...more: unknown[]): Operation {
    return new Operation(failedState([error, ...more]));
  }
  static from(result: unknown): Operation {
    const operation = new Operation(Operation.stateOf(result));
    // Cast: a traced Operation has the same methods.
    return (tracing.tracer?.carry?.(result, operation) ?? operation) as Operation;
  }
  static merge(...sources: unknown[]): Operation {
    const states = sources.map((source) => Operation.stateOf(source));
    const values = states.map(({ value }) => value);
    const start = { ...EMPTY, value: values };
    return new Operation(states.reduce((merged, next) => combine(merged, next, values), start));
  }
  static [Symbol.hasInstance](value: unknown): boolean {
    return kindOf(value) === 'Operation';
  }

  private static stateOf(value: unknown): State {
    const source = asOperationSource(value);
    if (#state in source) return source.#state;
    const outcome = source.isOk ? { ...EMPTY, value: source.value } : failedState(errorsOf(source));
    if (isPlainResult(source)) return outcome;
    // Another copy of the package may be another version, so only the source's public members are
    // read.
    return {
      ...outcome,
      successes: listOf(source.successes),
      props: recordOf(source.props),
      successMessage: source.isOk ? source.message : undefined,
      failureMessage: source.withError('').message,
      status: source.status,
    };
  }

  get [KIND](): Kind {
    return 'Operation';
  }

  successIf(condition: unknown, error: unknown): Operation {
    return evaluateCondition(condition) ? this : this.withError(error);
  }
  failureIf(condition: unknown, error: unknown): Operation {
    return evaluateCondition(condition) ? this.withError(error) : this;
  }
  include(other: unknown): Operation {
    let state = this.#state;
    for (const source of toSourceList(resolveLazy(other)))
      state = combine(state, Operation.stateOf(source), this.value);
    return new Operation(state);
  }
  andSuccessIf(condition: unknown, error: unknown): Operation {
    const passes = this.isErr || evaluateCondition(condition, this.value);
    return passes ? this : this.withError(() => resolveLazy(error, this.value));
  }
  andFailureIf(condition: unknown, error: unknown): Operation {
    return this.andSuccessIf(() => !evaluateCondition(condition, this.value), error);
  }
  andInclude(other: unknown): Operation {
    return this.isOk ? this.include(() => resolveLazy(other, this.value)) : this;
  }
  withError(error: unknown): Operation {
    return this.add(failedState([resolveLazy(error)]));
  }
  withSuccess(message: string, meta?: Props): Operation {
    const success = meta === undefined ? { message } : { message, meta };
    return this.change({ successes: this.#state.successes.concat(listOf([success])) });
  }
  withMessage(message: string, options?: MessageOptions): Operation {
    return this.withMessageOnSuccess(message, options).withMessageOnFailure(message, options);
  }
  withMessageOnSuccess(message: string, options?: MessageOptions): Operation {
    const keepsEarlier = this.#state.successMessage !== undefined && !options?.overwrite;
    return keepsEarlier ? this : this.change({ successMessage: message });
  }
  withMessageOnFailure(message: string, options?: MessageOptions): Operation {
    const keepsEarlier = this.#state.failureMessage !== undefined && !options?.overwrite;
    return keepsEarlier ? this : this.change({ failureMessage: message });
  }
  withStatus(status: number): Operation {
    // A failure keeps a 200, which some APIs send with an envelope on purpose.
    const isIgnored = checkedStatus(status) < 400 && status !== 200 && this.isErr;
    return isIgnored ? this : this.change({ status });
  }
  withProp(key: string, value: unknown): Operation {
    return this.change({ props: this.#state.props.concat(recordOf({ [key]: value })) });
  }
  withValue(value: unknown): Operation {
    return this.isOk ? this.change({ value }) : this;
  }
  map(transform: Callback): Operation {
    return this.isOk ? this.change({ value: transform(this.value) }) : this;
  }
  andThen(step: Callback): Operation {
    const next = this.isOk ? Operation.stateOf(step(this.value)) : undefined;
    return next ? new Operation(combine(this.#state, next, next.value)) : this;
  }
  tap(effect: Callback): this {
    if (this.isOk) requireSync(effect(this.value), 'The effect');
    return this;
  }
  tapErr(effect: Callback): this {
    if (this.isErr) requireSync(effect(this.errors), 'The effect');
    return this;
  }
  log(context?: LogContext): this {
    log(this.toResult(), context);
    return this;
  }
  hasError(classOrCode: ClassOrCode): boolean {
    return this.errors.some((error) =>
      typeof classOrCode === 'function'
        ? error instanceof classOrCode
        : codeOf(error) === classOrCode,
    );
  }
  match(onOk: Callback, onErr: Callback): unknown {
    return this.isOk ? onOk(this.value) : onErr(this.errors);
  }
  matchFirst(onOk: Callback, onErr: Callback | Handlers): unknown {
    if (this.isOk) return onOk(this.value);
    return typeof onErr === 'function' ? onErr(this.firstError) : handle(this.firstError, onErr);
  }
  toResult(): AnyResult {
    return this.isOk ? ok(this.value) : err([...this.errors]);
  }
  toAsync(): ReturnType<typeof toAsyncOperation> {
    // Cast: `OperationMethods` types this class.
    return toAsyncOperation(this as unknown as AnyOperation);
  }
  toString(): string {
    const text = this.isOk
      ? `Ok(${describe(this.value)})`
      : `Err(${this.errors.map(describe).join(', ')})`;
    return this.message === undefined ? text : `${text}: ${this.message}`;
  }
  toJSON(): unknown {
    return writeEnvelope(this);
  }
  toEnvelope(options?: EnvelopeOptions): unknown {
    return writeEnvelope(this, options);
  }
  get [INSPECT](): unknown {
    return inspectOperation;
  }

  private add(other: State): Operation {
    return new Operation(combine(this.#state, other, this.value));
  }
  private change(changes: Partial<State>): Operation {
    return new Operation({ ...this.#state, ...changes });
  }
  #readErrors(): unknown {
    return this.#state.errors.read();
  }
  #readSuccesses(): unknown {
    return this.#state.successes.read();
  }
  #readProps(): unknown {
    return this.#state.props.read();
  }
} satisfies Implementation<OperationStatics> as unknown as OperationStatics;

/**
 * Defines an own, enumerable getter, which equality tests, spreads and `structuredClone` treat as a
 * field.
 */
function defineGetter(target: object, key: string, get: () => unknown): void {
  Object.defineProperty(target, key, { get, enumerable: true, configurable: true });
}
