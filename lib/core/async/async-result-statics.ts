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
  Separated,
} from '../combine/types.js';
import type { Also, Answer, Hinted, Carrier, Returning } from '../declared.js';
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

/** The arguments for work that is running already; `Array#map` adds the two that are ignored. */
export type Ready<Results> = [results: Results, index?: number, array?: unknown];

/** The arguments for work that is yet to start. */
export type ToStart<Items, Next, Signal> = [
  items: Items,
  step: (item: MemberOf<Items>, index: KeyOf<Items>, signal: AbortSignal) => Next,
  options?: (Omit<TraverseOptions, 'signal'> & { readonly signal?: Signal }) | undefined,
];

/** What a signal adds to the errors. */
export type AbortedBy<Signal> = Signal extends AbortSignal ? AbortedError : never;

/** The static side of `AsyncResult`. */
export interface AsyncResultStatics {
  /** A success with no value. */
  ok(this: void): AsyncResult<void, never>;
  /** A success; a promise is awaited first. */
  ok<T>(this: void, value: T): AsyncResult<Awaited<T>, never>;

  /** A failure; a promise is awaited first. */
  err<const E extends Literal>(this: void, error: E | Templated): AsyncResult<never, Awaited<E>>;

  /** Starts a chain from a Result, a promise of one, or a function that returns either. */
  from<R extends Eventual<ResultMethods>, Declared = never>(
    this: void,
    source: R | (() => Hinted<R, Declared>) | Also<R, Carrier<Declared>, Declared>,
  ): AsyncResult<Answer<OkOf<R>, Declared>, ErrOf<R>>;

  /** Converts another library's Result, a promise of one, or its async Result. */
  adopt<Foreign extends ForeignResult | PendingForeignResult>(
    this: void,
    foreign: Foreign,
  ): AsyncResult<ForeignValue<Awaited<Foreign>>, ForeignError<Awaited<Foreign>>>;

  /** Puts a promise's rejection on the error track, by default as an `UnexpectedError`. */
  fromPromise<T, const E extends Literal = UnexpectedError>(
    this: void,
    // Naming `Promise` spares the compiler a comparison of the two `then` methods.
    promise: Promise<T> | PromiseLike<T>,
    onReject?: (reason: unknown) => E,
  ): AsyncResult<T, Uninferred<Awaited<E>>>;

  /** Runs a function that may throw or reject; by default the error is an `UnexpectedError`. */
  try<T, const E extends Literal = UnexpectedError>(
    this: void,
    work: () => T,
    onThrow?: (thrown: unknown) => E,
  ): AsyncResult<Awaited<T>, Uninferred<Awaited<E>>>;

  /** Turns a function that may throw or reject into one that returns an AsyncResult. */
  wrap<Arguments extends unknown[], T, const E extends Literal = UnexpectedError>(
    this: void,
    work: (...args: Arguments) => T,
    onThrow?: (thrown: unknown) => E,
  ): (...args: Arguments) => AsyncResult<Awaited<T>, Uninferred<Awaited<E>>>;

  /** All the values, in the shape given, or the first error to arrive. */
  all<const Results extends Group<Results, ResultLike>>(
    this: void,
    results: Results,
  ): AsyncResult<OkValues<Results>, ErrOf<MemberOf<Results>>>;

  // `collect` and `partition` have one signature each, which lets them be callbacks: an overloaded
  // function that is passed to `andThen` or `Array#map` loses its type parameters.

  /**
   * All the values, in the shape given, or an array of all the errors in input order. Given a step,
   * it starts the work as `traverse` does, and goes on after errors.
   */
  collect<
    const Results extends Group<Results, ResultLike> = never,
    Items extends [] | object = never,
    Next extends ResultLike = never,
    Signal extends AbortSignal | undefined = undefined,
  >(
    this: void,
    ...args: Ready<Results> | ToStart<Items, Next, Signal>
  ): Uninferred<
    [Next] extends [never]
      ? AsyncResult<OkValues<Results>, ErrOf<MemberOf<Results>>[]>
      : AsyncResult<Reshaped<Items, OkOf<Next>>, (ErrOf<Next> | AbortedBy<Signal>)[]>
  >;

  /** The first value to arrive, or an array of all the errors in input order. */
  any<const Results extends Group<Results, ResultLike>>(
    this: void,
    results: Results,
  ): AsyncResult<OkOf<MemberOf<Results>>, ErrOf<MemberOf<Results>>[]>;

  /**
   * Separates the values from the errors; those of a record keep their keys. Given a step, it
   * starts the work as `traverse` does, and goes on after errors.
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
    ...args: Ready<Results> | ToStart<Items, Next, Signal>
  ): Promise<
    Uninferred<
      [Next] extends [never]
        ? Partitioned<Results>
        : Separated<Items, OkOf<Next>, ErrOf<Next> | AbortedBy<Signal>>
    >
  >;

  /**
   * Runs a step on each item of a record or a sync or async iterable, which is read lazily. At
   * the first error it starts nothing new, aborts the running steps' signals and closes the source.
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
  ): AsyncResult<Answer<Reshaped<Items, OkOf<Next>>, Declared>, ErrOf<Next>>;
  /** The same under a signal, which adds `AbortedError` to the errors. */
  traverse<Items extends [] | object, Next extends ResultLike, Declared = never>(
    this: void,
    items: Items,
    step: (
      item: MemberOf<Items>,
      index: KeyOf<Items>,
      signal: AbortSignal,
    ) => Hinted<Next, MemberOf<Declared>>,
    options: TraverseOptions | undefined,
  ): AsyncResult<Answer<Reshaped<Items, OkOf<Next>>, Declared>, ErrOf<Next> | AbortedError>;

  /**
   * Runs a sync or async generator in which `yield*` takes a Result or an AsyncResult.
   *
   * @example
   * ```ts
   * AsyncResult.gen(function* () {
   *   const user = yield* loadUser(id);
   *   return yield* loadOrders(user);
   * });
   * ```
   */
  gen<Running extends AnyGenerator<ResultLike, Returning<Running, Declared>>, Declared = never>(
    this: void,
    body: () => Hinted<Running, Declared>,
  ): AsyncResult<Answer<GeneratedAsyncValue<Running>, Declared>, GeneratedAsyncError<Running>>;
  /** The same inside a method: `gen(this, body)` gives the body that `this`. */
  gen<
    This extends object,
    Running extends AnyGenerator<ResultLike, Returning<Running, Declared>>,
    Declared = never,
  >(
    this: void,
    self: This,
    body: (this: This) => Hinted<Running, Declared>,
  ): AsyncResult<Answer<GeneratedAsyncValue<Running>, Declared>, GeneratedAsyncError<Running>>;
  /** The same as a named flow, in which `twotrack/debug` shows each `yield*` as a step. */
  gen<Running extends AnyGenerator<ResultLike, Returning<Running, Declared>>, Declared = never>(
    this: void,
    name: string,
    body: () => Hinted<Running, Declared>,
  ): AsyncResult<Answer<GeneratedAsyncValue<Running>, Declared>, GeneratedAsyncError<Running>>;

  /** Like `gen`, but makes a reusable function that passes on its arguments and `this`. */
  fn<
    This,
    Arguments extends unknown[],
    Running extends AnyGenerator<ResultLike, Returning<Running, Declared>>,
    Declared = never,
  >(
    this: void,
    body: (this: This, ...args: Arguments) => Hinted<Running, Declared>,
  ): (
    this: This,
    ...args: Arguments
  ) => AsyncResult<Answer<GeneratedAsyncValue<Running>, Declared>, GeneratedAsyncError<Running>>;
  /** The same as a named flow, in which `twotrack/debug` shows each `yield*` as a step. */
  fn<
    This,
    Arguments extends unknown[],
    Running extends AnyGenerator<ResultLike, Returning<Running, Declared>>,
    Declared = never,
  >(
    this: void,
    name: string,
    body: (this: This, ...args: Arguments) => Hinted<Running, Declared>,
  ): (
    this: This,
    ...args: Arguments
  ) => AsyncResult<Answer<GeneratedAsyncValue<Running>, Declared>, GeneratedAsyncError<Running>>;

  /** Makes `instanceof AsyncResult` work, also across copies of the package. */
  [Symbol.hasInstance](value: unknown): value is AsyncResult<unknown, unknown>;
}
