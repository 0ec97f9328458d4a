import { KIND, kindOf, type Kind } from '../../support/kind.js';
import type { Eventual } from '../../support/thenable.js';
import { applyRethrow, resolveLazy, pair, type Callback } from '../callbacks.js';
import { gather } from '../combine/gather.js';
import { allSome, anySome } from '../combine/maybes.js';
import { bodyOf } from '../generators/body.js';
import { Delegate } from '../generators/delegate.js';
import { driveAsync } from '../generators/drive.js';
import type { AnyGenerator, Body } from '../generators/types.js';
import type { Implementation } from '../implementation.js';
import type { Maybe } from '../maybe/maybe.js';
import type { AnyMaybe, MaybeLike, None } from '../maybe/types.js';
import { maybe, none, some } from '../maybe/variants.js';
import { asMaybe, lift } from '../outcome.js';
import type { AnyResult } from '../result/types.js';
import type { AsyncMaybeMethods } from './async-maybe-methods.js';
import type { AsyncMaybeStatics } from './async-maybe-statics.js';
import { AsyncResult } from './async-result.js';
import { checkedThen } from './checked-then.js';
import { after, holdOperand, promiseOf, startAsync, UNCHECKED, unchecked } from './promises.js';

/** A pending Maybe. It has the methods of a Maybe, and `await` resolves it to the Maybe. */
export interface AsyncMaybe<T> extends AsyncMaybeMethods, PromiseLike<Maybe<T>> {
  /** Makes `yield*` work in a generator. */
  [Symbol.iterator](): Iterator<PromiseLike<None>, T, unknown>;
}

/** Creates and combines AsyncMaybes. */
// Cast: `AsyncMaybeStatics` and `AsyncMaybeMethods` document and type the class.
export const AsyncMaybe = class AsyncMaybe implements Implementation<AsyncMaybeMethods> {
  constructor(private readonly promise: Promise<AnyMaybe>) {}

  static some(value: unknown): AsyncMaybe {
    return new AsyncMaybe(promiseOf(after(value, some)));
  }
  static none(): AsyncMaybe {
    return AsyncMaybe.from(none);
  }
  static from(source: unknown): AsyncMaybe {
    const toMaybe = (value: unknown): AnyMaybe => lift(value, 'Maybe');
    return new AsyncMaybe(startAsync(() => after(resolveLazy(source), toMaybe)));
  }
  static when(condition: Eventual<boolean>, make: () => unknown): AsyncMaybe {
    return AsyncMaybe.some(condition)
      .filter(Boolean)
      .map(() => make());
  }
  static fromPromise(promise: unknown): AsyncMaybe {
    const toNone = (thrown: unknown): AnyMaybe => {
      applyRethrow(thrown);
      return none();
    };
    return new AsyncMaybe(promiseOf(promise).then(maybe, toNone));
  }
  static try(work: () => unknown): AsyncMaybe {
    return AsyncMaybe.fromPromise(startAsync(work));
  }
  static all(maybes: object): AsyncMaybe {
    return new AsyncMaybe(gather(maybes, 'Maybe', allSome, false));
  }
  static any(maybes: object): AsyncMaybe {
    return new AsyncMaybe(gather(maybes, 'Maybe', anySome, true));
  }
  static gen(first: unknown, second?: Body<AnyGenerator>): AsyncMaybe {
    return AsyncMaybe.from(() => driveAsync(bodyOf(first, second)(), 'Maybe'));
  }
  static [Symbol.hasInstance](value: unknown): boolean {
    return kindOf(value) === 'AsyncMaybe';
  }

  get [KIND](): Kind {
    return 'AsyncMaybe';
  }

  filter(predicate: Callback): AsyncMaybe {
    return this.andThen((value) =>
      after(predicate(value), (holds) => (holds ? maybe(value) : none())),
    );
  }
  xor(other: MaybeLike): AsyncMaybe {
    const operand = holdOperand(other);
    return this.chain((settled) =>
      operand().then((otherSettled) => asMaybe(settled).xor(otherSettled)),
    );
  }
  tapNone(effect: () => unknown): AsyncMaybe {
    return this.orElse(() => after(effect(), none));
  }
  isSomeAnd(predicate: Callback): Promise<unknown> {
    return this.match(predicate, () => false);
  }
  isNoneOr(predicate: Callback): Promise<unknown> {
    return this.match(predicate, () => true);
  }
  okOr(error: unknown): AsyncResult<unknown, unknown> {
    return AsyncResult.from(this.promise.then((settled) => asMaybe(settled).okOr(error))).orElse(
      AsyncResult.err,
    );
  }
  toNullable(): Promise<unknown> {
    return this.promise.then((settled) => asMaybe(settled).toNullable());
  }

  // AsyncResult has the methods below too, in the same order.
  map(transform: Callback): AsyncMaybe {
    return this.andThen((value) => after(transform(value), maybe));
  }
  zip(other: MaybeLike, combine = pair): AsyncMaybe {
    const operand = holdOperand(other);
    return this.andThen(
      (value) => AsyncMaybe.from(operand).map((otherValue) => combine(value, otherValue)).promise,
    );
  }
  transpose(): AsyncResult<unknown, unknown> {
    // Cast: the documented signature admits only a Maybe of a Result.
    return AsyncResult.from(this.then((settled) => (settled as Maybe<AnyResult>).transpose()));
  }
  andThen(step: Callback<MaybeLike>): AsyncMaybe {
    return this.chain((settled) =>
      asMaybe(settled).isSome ? unchecked(step(settled.value)) : settled,
    );
  }
  orElse(step: () => MaybeLike): AsyncMaybe {
    return this.chain((settled) => (asMaybe(settled).isSome ? settled : unchecked(step())));
  }
  and(other: MaybeLike): AsyncMaybe {
    return this.andThen(holdOperand(other));
  }
  or(other: MaybeLike): AsyncMaybe {
    return this.orElse(holdOperand(other));
  }
  tap(effect: Callback): AsyncMaybe {
    return this.andThen((value) => after(effect(value), () => maybe(value)));
  }
  flatten(): AsyncMaybe {
    // Cast: the documented signature admits only nested Maybes.
    return this.andThen((inner) => inner as MaybeLike);
  }
  pipe(transform: Callback): unknown {
    return transform(this);
  }
  match(onSome: Callback, onNone: () => unknown): Promise<unknown> {
    return this.promise.then((settled) => asMaybe(settled).match(onSome, onNone));
  }
  unwrap(): Promise<unknown> {
    return this.promise.then((settled) => asMaybe(settled).unwrap());
  }
  expect(message: string): Promise<unknown> {
    return this.promise.then((settled) => asMaybe(settled).expect(message));
  }
  unwrapOr(fallback: unknown): Promise<unknown> {
    return this.unwrapOrElse(holdOperand(fallback));
  }
  unwrapOrElse(fallback: () => unknown): Promise<unknown> {
    return this.promise.then((settled) => asMaybe(settled).unwrapOrElse(fallback));
  }
  contains(value: unknown): Promise<unknown> {
    return this.promise.then((settled) => asMaybe(settled).contains(value));
  }
  toArray(): Promise<unknown> {
    return this.promise.then((settled) => asMaybe(settled).toArray());
  }
  toPromise(mode?: typeof UNCHECKED): Promise<AnyMaybe> {
    return mode === UNCHECKED ? this.promise : this.promise.then(asMaybe);
  }
  then<Next>(onSettled: (settled: AnyMaybe) => Next, onReject?: Callback<Next>): Promise<Next> {
    return checkedThen(this.promise, asMaybe, onSettled, onReject);
  }
  [Symbol.iterator](): Delegate {
    return new Delegate(this, false, this.promise);
  }
  private chain(step: (settled: AnyMaybe) => MaybeLike): AsyncMaybe {
    return new AsyncMaybe(this.promise.then(step));
  }
} satisfies Implementation<AsyncMaybeStatics> as unknown as AsyncMaybeStatics;
