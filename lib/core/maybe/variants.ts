import { describe, toJson } from '../../faults/internal.js';
import { KIND, kindOf, type Kind } from '../../support/kind.js';
import { AsyncMaybe } from '../async/async-maybe.js';
import { resolveLazy, pair, type Callback } from '../callbacks.js';
import { Delegate } from '../generators/delegate.js';
import type { Implementation } from '../implementation.js';
import { asMaybe, asResult } from '../outcome.js';
import type { AnyResult } from '../result/types.js';
import { err, ok } from '../result/variants.js';
import { UnwrapError } from '../unwrap-error.js';
import type { Maybe } from './maybe.js';
import type { MaybeMethods } from './methods.js';
import type { AnyMaybe, MaybeLike } from './types.js';

// Like `Ok` and `Err`, `Some` and `None` have no base class and no branch on the variant.
// `MaybeMethods` documents and types them.

type Async = AsyncMaybe<unknown>;

/** Returns a Some of `value`, or None for `null` and `undefined`. */
export function maybe<T>(value: T): Maybe<NonNullable<T>> {
  // Cast: `MaybeMethods` types the class's methods.
  return value == null ? none() : (new Some(value) as unknown as Maybe<NonNullable<T>>);
}

export function some(value: unknown): AnyMaybe {
  if (value == null) throw new TypeError(`Expected a value, got ${describe(value)}`);
  return maybe(value);
}

export function none(): Maybe<never> {
  // Cast: `MaybeMethods` types the class's methods.
  return NONE as unknown as Maybe<never>;
}

export function isMaybe(value: unknown): value is AnyMaybe {
  return kindOf(value) === 'Maybe';
}

class Some implements Implementation<MaybeMethods> {
  constructor(readonly value: unknown) {}

  get isSome(): true {
    return true;
  }
  get isNone(): false {
    return false;
  }
  get [KIND](): Kind {
    return 'Maybe';
  }

  filter(predicate: Callback): this | AnyMaybe {
    return predicate(this.value) ? this : none();
  }
  xor(other: AnyMaybe): this | AnyMaybe {
    return asMaybe(other).isSome ? none() : this;
  }
  tapNone(): this {
    return this;
  }
  isSomeAnd(predicate: Callback<boolean>): boolean {
    return predicate(this.value);
  }
  isNoneOr(predicate: Callback<boolean>): boolean {
    return predicate(this.value);
  }
  okOr(): AnyResult {
    return ok(this.value);
  }
  toNullable(): unknown {
    return this.value;
  }

  // Result has the methods below too, in the same order.
  map(transform: Callback): AnyMaybe {
    return maybe(transform(this.value));
  }
  zip(other: AnyMaybe, combine = pair): AnyMaybe {
    return asMaybe(other).map((value) => combine(this.value, value));
  }
  transpose(): AnyResult {
    return asResult(this.value).map(maybe);
  }
  andThen(step: Callback<AnyMaybe>): AnyMaybe {
    return asMaybe(step(this.value));
  }
  orElse(): this {
    return this;
  }
  and(other: AnyMaybe): AnyMaybe {
    return asMaybe(other);
  }
  or(): this {
    return this;
  }
  tap(effect: Callback): this {
    effect(this.value);
    return this;
  }
  flatten(): AnyMaybe {
    return asMaybe(this.value);
  }
  pipe(transform: Callback): unknown {
    return transform(this);
  }
  match(onSome: Callback): unknown {
    return onSome(this.value);
  }
  unwrap(): unknown {
    return this.value;
  }
  expect(): unknown {
    return this.value;
  }
  unwrapOr(): unknown {
    return this.value;
  }
  unwrapOrElse(): unknown {
    return this.value;
  }
  contains(value: unknown): boolean {
    return [this.value].includes(value);
  }
  toArray(): unknown[] {
    return [this.value];
  }
  toAsync(this: AnyMaybe): Async {
    return AsyncMaybe.from(this);
  }
  mapAsync(this: AnyMaybe, transform: Callback): Async {
    return this.toAsync().map(transform);
  }
  andThenAsync(this: AnyMaybe, step: Callback<MaybeLike>): Async {
    return this.toAsync().andThen(step);
  }
  orElseAsync(this: AnyMaybe): Async {
    return this.toAsync();
  }
  toString(): string {
    return `Some(${describe(this.value)})`;
  }
  toJSON(): unknown {
    return toJson(this.value);
  }
  [Symbol.iterator](): Delegate {
    return new Delegate(this, true, this.value);
  }
}

class None implements Implementation<MaybeMethods> {
  get isSome(): false {
    return false;
  }
  get isNone(): true {
    return true;
  }
  get [KIND](): Kind {
    return 'Maybe';
  }

  filter(): this {
    return this;
  }
  xor(other: AnyMaybe): AnyMaybe {
    return asMaybe(other);
  }
  tapNone(effect: () => void): this {
    effect();
    return this;
  }
  isSomeAnd(): boolean {
    return false;
  }
  isNoneOr(): boolean {
    return true;
  }
  okOr(error: unknown): AnyResult {
    return err(resolveLazy(error));
  }
  toNullable(): null {
    return null;
  }

  // Result has the methods below too, in the same order.
  map(): this {
    return this;
  }
  zip(): this {
    return this;
  }
  transpose(): AnyResult {
    return ok(this);
  }
  andThen(): this {
    return this;
  }
  orElse(step: () => AnyMaybe): AnyMaybe {
    return asMaybe(step());
  }
  and(): this {
    return this;
  }
  or(other: AnyMaybe): AnyMaybe {
    return asMaybe(other);
  }
  tap(): this {
    return this;
  }
  flatten(): this {
    return this;
  }
  pipe(transform: Callback): unknown {
    return transform(this);
  }
  match(_onSome: Callback, onNone: () => unknown): unknown {
    return onNone();
  }
  unwrap(): never {
    return this.expect('Expected a Some');
  }
  expect(message: string): never {
    throw new UnwrapError(`${message}: ${describe(this)}`);
  }
  unwrapOr(fallback: unknown): unknown {
    return fallback;
  }
  unwrapOrElse(fallback: () => unknown): unknown {
    return fallback();
  }
  contains(): boolean {
    return false;
  }
  toArray(): unknown[] {
    return [];
  }
  toAsync(this: AnyMaybe): Async {
    return AsyncMaybe.from(this);
  }
  mapAsync(this: AnyMaybe): Async {
    return this.toAsync();
  }
  andThenAsync(this: AnyMaybe): Async {
    return this.toAsync();
  }
  orElseAsync(this: AnyMaybe, step: () => MaybeLike): Async {
    return this.toAsync().orElse(step);
  }
  toString(): string {
    return 'None';
  }
  toJSON(): null {
    return null;
  }
  [Symbol.iterator](): Delegate {
    return new Delegate(this, false, this);
  }
}

const NONE = new None();
