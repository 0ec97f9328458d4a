import type { AbortedError, UnexpectedError } from '../../faults/index.js';
import type { Eventual } from '../../support/thenable.js';
import type { Uninferred } from '../../support/uninferred.js';
import type { Literal, Templated } from '../callbacks.js';
import type { TraverseOptions } from '../combine/batch.js';
import type {
  Group,
  KeyOf,
  MemberOf,
  OkValues,
  Partitioned,
  Reshaped,
  PartitionedItems,
} from '../combine/types.js';
import type { ValueHint, Output, Hinted, Carrier, ReturnHint } from '../declared.js';
import type {
  ForeignError,
  ForeignResult,
  ForeignValue,
  PendingForeignResult,
} from '../foreign.js';
import type {
  AnyGenerator,
  GeneratedAsyncError,
  GeneratedAsyncValue,
} from '../generators/types.js';
import type { ResultMethods } from '../result/methods.js';
import type { ErrOf, OkOf, ResultLike } from '../result/types.js';
import type { AsyncResult } from './async-result.js';

/**
 * The arguments for work that has already started. `Array#map` passes `index` and `array`, which
 * are ignored.
 */
export type StartedArgs<Results> = [results: Results, index?: number, array?: unknown];

/** The arguments for work that `step` starts on each item. */
export type StepArgs<Items, Next, Signal> = [
  items: Items,
  step: (item: MemberOf<Items>, index: KeyOf<Items>, signal: AbortSignal) => Next,
  options?: (Omit<TraverseOptions, 'signal'> & { readonly signal?: Signal }) | undefined,
];

/** `AbortedError` if a signal was passed, and otherwise `never`. */
export type AbortedBy<Signal> = Signal extends AbortSignal ? AbortedError : never;

/** The static methods of `AsyncResult`. */
export interface AsyncResultStatics {
  /** Returns an AsyncResult that succeeds with no value. */
  ok(this: void): AsyncResult<void, never>;
  /** Returns an AsyncResult that succeeds with `value`. A promise is awaited first. */
  ok<T>(this: void, value: T): AsyncResult<Awaited<T>, never>;

  /** Returns an AsyncResult that fails with `error`. A promise is awaited first. */
  err<const E extends Literal>(this: void, error: E | Templated): AsyncResult<never, Awaited<E>>;

  /** Starts a chain from a Result, a promise of a Result, or a function that returns either. */
  from<R extends Eventual<ResultMethods>, Declared = never>(
    this: void,
    source: R | (() => Hinted<R, Declared>) | ValueHint<R, Carrier<Declared>, Declared>,
  ): AsyncResult<Output<OkOf<R>, Declared>, ErrOf<R>>;

  /** Converts another library's Result, async Result or promise of a Result to an AsyncResult. */
  adopt<Foreign extends ForeignResult | PendingForeignResult>(
    this: void,
    foreign: Foreign,
  ): AsyncResult<ForeignValue<Awaited<Foreign>>, ForeignError<Awaited<Foreign>>>;

  /**
   * Succeeds with the promise's value. If the promise rejects, the error is what `onReject`
   * returns, or by default an `UnexpectedError`.
   */
  fromPromise<T, const E extends Literal = UnexpectedError>(
    this: void,
    // Naming `Promise` spares the compiler a comparison of the two `then` methods.
    promise: Promise<T> | PromiseLike<T>,
    onReject?: (reason: unknown) => E,
  ): AsyncResult<T, Uninferred<Awaited<E>>>;

  /**
   * Calls `work`, and succeeds with its awaited return value. If `work` throws or rejects, the
   * error is what `onThrow` returns, or by default an `UnexpectedError`.
   */
  try<T, const E extends Literal = UnexpectedError>(
    this: void,
    work: () => T,
    onThrow?: (thrown: unknown) => E,
  ): AsyncResult<Awaited<T>, Uninferred<Awaited<E>>>;

  /**
   * Turns a function that may throw or reject into a function that returns an AsyncResult, as `try`
   * does.
   */
  wrap<Arguments extends unknown[], T, const E extends Literal = UnexpectedError>(
    this: void,
    work: (...args: Arguments) => T,
    onThrow?: (thrown: unknown) => E,
  ): (...args: Arguments) => AsyncResult<Awaited<T>, Uninferred<Awaited<E>>>;

  /**
   * Succeeds with all the values, in the same shape as `results`, or fails with the first error to
   * arrive.
   */
  all<const Results extends Group<Results, ResultLike>>(
    this: void,
    results: Results,
  ): AsyncResult<OkValues<Results>, ErrOf<MemberOf<Results>>>;

  // `collect` and `partition` each have a single signature, so that they work as callbacks. An
  // overloaded function loses its type parameters when it is passed to `andThen` or `Array#map`.

  /**
   * Succeeds with all the values, in the same shape as the input, or fails with an array of all the
   * errors in input order. With a `step`, starts the work as `traverse` does, but continues after
   * errors.
   */
  collect<
    const Results extends Group<Results, ResultLike> = never,
    Items extends [] | object = never,
    Next extends ResultLike = never,
    Signal extends AbortSignal | undefined = undefined,
  >(
    this: void,
    ...args: StartedArgs<Results> | StepArgs<Items, Next, Signal>
  ): Uninferred<
    [Next] extends [never]
      ? AsyncResult<OkValues<Results>, ErrOf<MemberOf<Results>>[]>
      : AsyncResult<Reshaped<Items, OkOf<Next>>, (ErrOf<Next> | AbortedBy<Signal>)[]>
  >;

  /**
   * Succeeds with the first value to arrive, or fails with an array of all the errors in input
   * order.
   */
  any<const Results extends Group<Results, ResultLike>>(
    this: void,
    results: Results,
  ): AsyncResult<OkOf<MemberOf<Results>>, ErrOf<MemberOf<Results>>[]>;

  /**
   * Separates the values from the errors. For a record, both keep their keys. With a `step`, starts
   * the work as `traverse` does, but continues after errors.
   *
   * @example
   * ```ts
   * const { values, errors } = await AsyncResult.partition(ids, (id) => loadUser(id), { concurrency: 8 });
   * ```
   */
  partition<
    const Results extends Group<Results, ResultLike> = never,
    Items extends [] | object = never,
    Next extends ResultLike = never,
    Signal extends AbortSignal | undefined = undefined,
  >(
    this: void,
    ...args: StartedArgs<Results> | StepArgs<Items, Next, Signal>
  ): Promise<
    Uninferred<
      [Next] extends [never]
        ? Partitioned<Results>
        : PartitionedItems<Items, OkOf<Next>, ErrOf<Next> | AbortedBy<Signal>>
    >
  >;

  /**
   * Calls `step` on each item of a record, an iterable or an async iterable, and succeeds with all
   * the values. Items are read only as they are needed. At the first error, `traverse` starts no
   * more steps, aborts the signals of the running steps, and closes the iterator.
   *
   * @example
   * ```ts
   * AsyncResult.traverse(ids, (id, _index, signal) => loadUser(id, signal), { concurrency: 8 });
   * ```
   */
  traverse<Items extends [] | object, Next extends ResultLike, Declared = never>(
    this: void,
    items: Items,
    step: (
      item: MemberOf<Items>,
      index: KeyOf<Items>,
      signal: AbortSignal,
    ) => Hinted<Next, MemberOf<Declared>>,
    options?: TraverseOptions & { readonly signal?: undefined },
  ): AsyncResult<Output<Reshaped<Items, OkOf<Next>>, Declared>, ErrOf<Next>>;
  /** With `options.signal`, the traversal can also fail with an `AbortedError`. */
  traverse<Items extends [] | object, Next extends ResultLike, Declared = never>(
    this: void,
    items: Items,
    step: (
      item: MemberOf<Items>,
      index: KeyOf<Items>,
      signal: AbortSignal,
    ) => Hinted<Next, MemberOf<Declared>>,
    options: TraverseOptions | undefined,
  ): AsyncResult<Output<Reshaped<Items, OkOf<Next>>, Declared>, ErrOf<Next> | AbortedError>;

  /**
   * Runs a sync or async generator, and returns its outcome as an AsyncResult. In the generator,
   * `yield*` takes a Result or an AsyncResult.
   *
   * @example
   * ```ts
   * AsyncResult.gen(function* () {
   *   const user = yield* loadUser(id);
   *   return yield* loadOrders(user);
   * });
   * ```
   */
  gen<Running extends AnyGenerator<ResultLike, ReturnHint<Running, Declared>>, Declared = never>(
    this: void,
    body: () => Hinted<Running, Declared>,
  ): AsyncResult<Output<GeneratedAsyncValue<Running>, Declared>, GeneratedAsyncError<Running>>;
  /** Like `gen(body)`, for use in a method: `gen(this, body)` calls `body` with that `this`. */
  gen<
    This extends object,
    Running extends AnyGenerator<ResultLike, ReturnHint<Running, Declared>>,
    Declared = never,
  >(
    this: void,
    self: This,
    body: (this: This) => Hinted<Running, Declared>,
  ): AsyncResult<Output<GeneratedAsyncValue<Running>, Declared>, GeneratedAsyncError<Running>>;
  /** Also starts a flow with this name, in which `twotrack/debug` shows each `yield*` as a step. */
  gen<Running extends AnyGenerator<ResultLike, ReturnHint<Running, Declared>>, Declared = never>(
    this: void,
    name: string,
    body: () => Hinted<Running, Declared>,
  ): AsyncResult<Output<GeneratedAsyncValue<Running>, Declared>, GeneratedAsyncError<Running>>;

  /** Like `gen`, but returns a reusable function that passes its arguments and `this` to `body`. */
  fn<
    This,
    Arguments extends unknown[],
    Running extends AnyGenerator<ResultLike, ReturnHint<Running, Declared>>,
    Declared = never,
  >(
    this: void,
    body: (this: This, ...args: Arguments) => Hinted<Running, Declared>,
  ): (
    this: This,
    ...args: Arguments
  ) => AsyncResult<Output<GeneratedAsyncValue<Running>, Declared>, GeneratedAsyncError<Running>>;
  /** Also starts a flow with this name, in which `twotrack/debug` shows each `yield*` as a step. */
  fn<
    This,
    Arguments extends unknown[],
    Running extends AnyGenerator<ResultLike, ReturnHint<Running, Declared>>,
    Declared = never,
  >(
    this: void,
    name: string,
    body: (this: This, ...args: Arguments) => Hinted<Running, Declared>,
  ): (
    this: This,
    ...args: Arguments
  ) => AsyncResult<Output<GeneratedAsyncValue<Running>, Declared>, GeneratedAsyncError<Running>>;

  /** Makes `instanceof AsyncResult` work, also across copies of the package. */
  [Symbol.hasInstance](value: unknown): value is AsyncResult<unknown, unknown>;
}
