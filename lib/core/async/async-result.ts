import { findHandler, type Handlers } from '../../faults/internal.js';
import { KIND, kindOf, type Kind } from '../../support/kind.js';
import type { Eventual } from '../../support/thenable.js';
import { applyRethrow, resolveLazy, pair, unexpected, type Callback } from '../callbacks.js';
import type { AsyncStep, TraverseOptions } from '../combine/batch.js';
import { gather } from '../combine/gather.js';
import { all, any, collect, partition } from '../combine/results.js';
import { combineEvery, traverseAsync } from '../combine/traverse-async.js';
import { bodyOf } from '../generators/body.js';
import { Delegate } from '../generators/delegate.js';
import { driveAsync } from '../generators/drive.js';
import type { AnyGenerator, Body } from '../generators/types.js';
import type { Implementation } from '../implementation.js';
import type { LogContext } from '../log.js';
import type { AnyMaybe } from '../maybe/types.js';
import { asResult } from '../outcome.js';
import { adopt } from '../result/adopt.js';
import type { ResultMethods } from '../result/methods.js';
import type { Result } from '../result/result.js';
import type { AnyResult, Err, ResultLike } from '../result/types.js';
import { err, errWithoutTrail, ok } from '../result/variants.js';
import { generate, traced, tracing } from '../tracer.js';
import { AsyncMaybe } from './async-maybe.js';
import type { AsyncResultMethods } from './async-result-methods.js';
import type { AsyncResultStatics } from './async-result-statics.js';
import { checkedThen } from './checked-then.js';
import { after, holdOperand, promiseOf, startAsync, UNCHECKED, unchecked } from './promises.js';

/** A pending Result. It has the methods of a Result, and `await` resolves it to the Result. */
export interface AsyncResult<T, E> extends AsyncResultMethods, PromiseLike<Result<T, E>> {
  /** Makes `yield*` work in a generator. */
  [Symbol.iterator](): Iterator<PromiseLike<Err<E>>, T, unknown>;
}

type Step = Callback<ResultLike>;

/** Creates and combines AsyncResults. */
// Cast: `AsyncResultStatics` and `AsyncResultMethods` document and type the class.
export const AsyncResult = class AsyncResult implements Implementation<AsyncResultMethods> {
  constructor(private readonly promise: Promise<AnyResult>) {}

  static ok(value?: unknown): AsyncResult {
    return trailed(new AsyncResult(promiseOf(after(value, ok))));
  }
  static err(error: unknown): AsyncResult {
    return trailed(new AsyncResult(promiseOf(after(error, err))));
  }
  static from(source: Eventual<ResultMethods> | (() => Eventual<ResultMethods>)): AsyncResult {
    const promise = typeof source === 'function' ? startAsync(source) : promiseOf(source);
    // Cast: whatever has a Result's methods is a Result.
    return trailed(new AsyncResult(promise as Promise<AnyResult>), false);
  }
  static adopt(foreign: unknown): AsyncResult {
    return AsyncResult.from(promiseOf(foreign).then(adopt));
  }
  static fromPromise(promise: unknown, onReject: Callback = unexpected): AsyncResult {
    const toErr = (thrown: unknown): ResultLike => after(onReject(applyRethrow(thrown)), err);
    return trailed(new AsyncResult(promiseOf(promise).then<AnyResult, AnyResult>(ok, toErr)));
  }
  static try(work: () => unknown, onThrow?: Callback): AsyncResult {
    return AsyncResult.fromPromise(startAsync(work), onThrow);
  }
  static wrap(work: (...args: unknown[]) => unknown, onThrow?: Callback): unknown {
    return function (this: unknown, ...args: unknown[]): AsyncResult {
      return AsyncResult.try(() => work.apply(this, args), onThrow);
    };
  }
  static all(results: object): AsyncResult {
    return trailed(new AsyncResult(gather(results, 'Result', all, false)));
  }
  static collect(items: object, step?: unknown, options?: unknown): AsyncResult {
    return trailed(new AsyncResult(combineEvery(items, step, options, collect)));
  }
  static any(results: object): AsyncResult {
    return trailed(new AsyncResult(gather(results, 'Result', any, true)));
  }
  static partition(items: object, step?: unknown, options?: unknown): Promise<unknown> {
    return combineEvery(items, step, options, partition);
  }
  static traverse(items: object, step: AsyncStep, options?: TraverseOptions): AsyncResult {
    return trailed(new AsyncResult(traverseAsync(items, step, options)));
  }
  static gen(first: unknown, second?: Body<AnyGenerator>): AsyncResult {
    return AsyncResult.fn(first, bodyOf(first, second))();
  }
  // Cast: without a name, the body comes first.
  static fn(name: unknown, body = name as Body<AnyGenerator>): () => AsyncResult {
    return function (this: unknown, ...args: unknown[]): AsyncResult {
      return generate(
        name,
        () => body.apply(this, args),
        (begin) => AsyncResult.from(() => driveAsync(begin(), 'Result')),
      );
    };
  }
  static [Symbol.hasInstance](value: unknown): boolean {
    return kindOf(value) === 'AsyncResult';
  }

  get [KIND](): Kind {
    return 'AsyncResult';
  }

  mapErr(transform: Callback): AsyncResult {
    return this.chain((result) =>
      asResult(result).isOk ? result : after(transform(result.error), errWithoutTrail),
    );
  }
  mapTry(transform: Callback, onThrow?: Callback): AsyncResult {
    return this.andThen((value) =>
      AsyncResult.try(() => transform(value), onThrow).toPromise(UNCHECKED),
    );
  }
  recover(handlers: Handlers<ResultLike>): AsyncResult {
    return this.orElse((error) => (findHandler(error, handlers) ?? err)(error));
  }
  ensure(predicate: Callback, error: unknown): AsyncResult {
    return this.andThen((value) =>
      after<unknown, AnyResult>(predicate(value), (holds) =>
        holds ? ok(value) : after(resolveLazy(error, value), err),
      ),
    );
  }
  check(step: Step): AsyncResult {
    return this.andThen((value) =>
      after(step(value), (result: AnyResult) => asResult(result).and(ok(value))),
    );
  }
  tapErr(effect: Callback): AsyncResult {
    return this.chain((result) =>
      asResult(result).isOk ? result : after(effect(result.error), () => result),
    );
  }
  finally(effect: () => void): AsyncResult {
    return new AsyncResult(this.promise.finally(effect));
  }
  log(context?: LogContext): AsyncResult {
    return this.chain((result) => asResult(result).log(context));
  }
  trace(name: string): this {
    // Cast: a traced AsyncResult has the same methods.
    return traced(this, name) as this;
  }
  unwrapErr(): Promise<unknown> {
    return this.promise.then((result) => asResult(result).unwrapErr());
  }
  expectErr(message: string): Promise<unknown> {
    return this.promise.then((result) => asResult(result).expectErr(message));
  }
  orThrow(): Promise<unknown> {
    return this.promise.then((result) => asResult(result).orThrow());
  }
  containsErr(error: unknown): Promise<unknown> {
    return this.promise.then((result) => asResult(result).containsErr(error));
  }
  toMaybe(): AsyncMaybe<unknown> {
    return AsyncMaybe.from(this.promise.then((result) => asResult(result).toMaybe()));
  }
  errToMaybe(): AsyncMaybe<unknown> {
    return AsyncMaybe.from(this.promise.then((result) => asResult(result).errToMaybe()));
  }

  // AsyncMaybe has the methods below too, in the same order.
  map(transform: Callback): AsyncResult {
    return this.chain((result) =>
      asResult(result).isOk ? after(transform(result.value), ok) : result,
    );
  }
  zip(other: ResultLike, combine = pair): AsyncResult {
    const operand = holdOperand(other);
    return this.andThen((value) =>
      AsyncResult.from(operand)
        .map((otherValue) => combine(value, otherValue))
        .toPromise(UNCHECKED),
    );
  }
  transpose(): AsyncMaybe<unknown> {
    // Cast: the documented signature admits only a Result of a Maybe.
    const promise = this.then((result) => (result as Result<AnyMaybe, unknown>).transpose());
    return AsyncMaybe.from(promise);
  }
  andThen(step: Step): AsyncResult {
    return this.chain((result) => (asResult(result).isOk ? unchecked(step(result.value)) : result));
  }
  orElse(step: Step): AsyncResult {
    return this.chain((result) => (asResult(result).isOk ? result : unchecked(step(result.error))));
  }
  and(other: ResultLike): AsyncResult {
    return this.andThen(holdOperand(other));
  }
  or(other: ResultLike): AsyncResult {
    return this.orElse(holdOperand(other));
  }
  tap(effect: Callback): AsyncResult {
    return this.andThen((value) => after(effect(value), () => ok(value)));
  }
  flatten(): AsyncResult {
    // Cast: the documented signature admits only nested Results.
    return this.andThen((inner) => inner as ResultLike);
  }
  pipe(transform: Callback): unknown {
    return transform(this);
  }
  match(onOk: Callback, onErr: Callback): Promise<unknown> {
    return this.promise.then((result) => asResult(result).match(onOk, onErr));
  }
  unwrap(): Promise<unknown> {
    return this.promise.then((result) => asResult(result).unwrap());
  }
  expect(message: string): Promise<unknown> {
    return this.promise.then((result) => asResult(result).expect(message));
  }
  unwrapOr(fallback: unknown): Promise<unknown> {
    return this.unwrapOrElse(holdOperand(fallback));
  }
  unwrapOrElse(fallback: Callback): Promise<unknown> {
    return this.promise.then((result) => asResult(result).unwrapOrElse(fallback));
  }
  contains(value: unknown): Promise<unknown> {
    return this.promise.then((result) => asResult(result).contains(value));
  }
  toArray(): Promise<unknown> {
    return this.promise.then((result) => asResult(result).toArray());
  }
  toPromise(mode?: typeof UNCHECKED): Promise<AnyResult> {
    return mode === UNCHECKED ? this.promise : this.promise.then(asResult);
  }
  then<Next>(onResult: (result: AnyResult) => Next, onReject?: Callback<Next>): Promise<Next> {
    return checkedThen(this.promise, asResult, onResult, onReject);
  }
  [Symbol.iterator](): Delegate {
    return new Delegate(this, false, this.promise);
  }
  private chain(step: (result: AnyResult) => ResultLike): AsyncResult {
    return new AsyncResult(this.promise.then(step));
  }
} satisfies Implementation<AsyncResultStatics> as unknown as AsyncResultStatics;

/** Tells the trail recorder, if there is one, that an async chain starts here. */
function trailed<Pending extends object>(pending: Pending, ownsPromise = true): Pending {
  tracing.trails?.begun(pending, ownsPromise);
  return pending;
}
