import {
  describe,
  errorToJson,
  findHandler,
  handle,
  toJson,
  withFrames,
  type Handlers,
} from '../../faults/internal.js';
import { KIND, kindOf, type Kind } from '../../support/kind.js';
import { AsyncResult } from '../async/async-result.js';
import { applyRethrow, resolveLazy, pair, unexpected, type Callback } from '../callbacks.js';
import { Delegate } from '../generators/delegate.js';
import type { Implementation } from '../implementation.js';
import { log, type LogContext } from '../log.js';
import type { AnyMaybe } from '../maybe/types.js';
import { maybe, none } from '../maybe/variants.js';
import { asMaybe, asResult, type OutcomeKind } from '../outcome.js';
import { refuseAsync } from '../refuse.js';
import { traced, tracing } from '../tracer.js';
import { UnwrapError } from '../unwrap-error.js';
import type { ResultMethods } from './methods.js';
import type { Result } from './result.js';
import type { AnyResult, ResultJson, ResultLike } from './types.js';

// `Ok` and `Err` have no base class and no branch on the variant, because a shared base class
// doubles the time of a chain. `ResultMethods` documents and types them. Here, payloads are
// `unknown`.

type Step = Callback<AnyResult>;
type Async = AsyncResult<unknown, unknown>;

export function ok<T>(value: T): Result<T, never> {
  // Cast: `ResultMethods` types the class's methods.
  return new Ok(value) as unknown as Result<T, never>;
}

export function err<E>(error: E): Result<never, E> {
  const result = errWithoutTrail(error);
  tracing.trails?.made(result);
  return result;
}

/**
 * Creates an Err that starts no trail: one for the library's own use, such as a log entry, or one
 * from `mapErr`, which continues the trail of the Err that it replaces.
 */
export function errWithoutTrail<E>(error: E): Result<never, E> {
  // Cast: `ResultMethods` types the class's methods.
  return new Err(error) as unknown as Result<never, E>;
}

export function isResult(value: unknown): value is AnyResult {
  return kindOf(value) === 'Result';
}

/** Calls a user's function, and returns what the function throws as an Err. */
// Trails find this function on the stack by its name, and so do those of released versions.
export function attempt(
  work: () => unknown,
  onThrow: Callback = unexpected,
  kind: OutcomeKind = 'Result',
): AnyResult {
  let value: unknown;
  try {
    value = work();
  } catch (thrown) {
    return err(onThrow(applyRethrow(thrown)));
  }
  return ok(refuseAsync(value, kind));
}

/**
 * Catches a throw from the library's own code. The user's `rethrow` is not called, and no trail is
 * recorded.
 */
export function tryInternal<T, E>(work: () => T, onThrow: (thrown: unknown) => E): Result<T, E> {
  try {
    return ok(work());
  } catch (thrown) {
    return errWithoutTrail(onThrow(thrown));
  }
}

/** Lets a running trail recorder patch this copy's Oks before their first step. */
function announce(okClass: { readonly prototype: object }): unknown {
  return tracing.trails?.loaded?.(okClass.prototype);
}

class Ok implements Implementation<ResultMethods> {
  // Unlike a statement, a field is dropped from a bundle together with its class.
  static readonly announced = /* @__PURE__ */ announce(this);

  constructor(readonly value: unknown) {}

  get isOk(): true {
    return true;
  }
  get isErr(): false {
    return false;
  }
  get [KIND](): Kind {
    return 'Result';
  }

  mapErr(): this {
    return this;
  }
  mapTry(transform: Callback, onThrow?: Callback): AnyResult {
    return attempt(() => transform(this.value), onThrow);
  }
  recover(): this {
    return this;
  }
  ensure(predicate: Callback, error: unknown): this | AnyResult {
    return predicate(this.value) ? this : err(resolveLazy(error, this.value));
  }
  check(this: AnyResult, step: Step): AnyResult {
    return asResult(step(this.value)).and(this);
  }
  tapErr(): this {
    return this;
  }
  finally(effect: () => void): this {
    effect();
    return this;
  }
  log(this: AnyResult, context?: LogContext): AnyResult {
    log(this, context);
    return this;
  }
  trace(name: string): this {
    // Cast: a traced Result has the same methods.
    return traced(this, name) as this;
  }
  unwrapErr(): never {
    return this.expectErr('Expected an Err');
  }
  expectErr(message: string): never {
    throw new UnwrapError(`${message}: ${describe(this)}`, { cause: this.value });
  }
  orThrow(): unknown {
    return this.value;
  }
  containsErr(): boolean {
    return false;
  }
  toMaybe(): AnyMaybe {
    return maybe(this.value);
  }
  errToMaybe(): AnyMaybe {
    return none();
  }

  // Maybe has the methods below too, in the same order.
  map(transform: Callback): AnyResult {
    return ok(transform(this.value));
  }
  zip(other: AnyResult, combine = pair): AnyResult {
    return asResult(other).map((value) => combine(this.value, value));
  }
  transpose(): AnyMaybe {
    return asMaybe(this.value).map(ok);
  }
  andThen(step: Step): AnyResult {
    return asResult(step(this.value));
  }
  orElse(): this {
    return this;
  }
  and(other: AnyResult): AnyResult {
    return asResult(other);
  }
  or(): this {
    return this;
  }
  tap(effect: Callback): this {
    effect(this.value);
    return this;
  }
  flatten(): AnyResult {
    return asResult(this.value);
  }
  pipe(transform: Callback): unknown {
    return transform(this);
  }
  match(onOk: Callback): unknown {
    return onOk(this.value);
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
  toAsync(this: AnyResult): Async {
    return AsyncResult.from(this);
  }
  mapAsync(this: AnyResult, transform: Callback): Async {
    return this.toAsync().map(transform);
  }
  andThenAsync(this: AnyResult, step: Callback<ResultLike>): Async {
    return this.toAsync().andThen(step);
  }
  orElseAsync(this: AnyResult): Async {
    return this.toAsync();
  }
  toString(): string {
    return `Ok(${describe(this.value)})`;
  }
  toJSON(): ResultJson {
    return { ok: toJson(this.value, 'ok') ?? null };
  }
  [Symbol.iterator](): Delegate {
    return new Delegate(this, true, this.value);
  }
}

class Err implements Implementation<ResultMethods> {
  constructor(readonly error: unknown) {}

  get isOk(): false {
    return false;
  }
  get isErr(): true {
    return true;
  }
  get [KIND](): Kind {
    return 'Result';
  }

  mapErr(transform: Callback): AnyResult {
    return errWithoutTrail(transform(this.error));
  }
  mapTry(): this {
    return this;
  }
  recover(handlers: Handlers): AnyResult {
    return asResult((findHandler(this.error, handlers) ?? err)(this.error));
  }
  ensure(): this {
    return this;
  }
  check(): this {
    return this;
  }
  tapErr(effect: Callback): this {
    effect(this.error);
    return this;
  }
  finally(effect: () => void): this {
    effect();
    return this;
  }
  log(this: AnyResult, context?: LogContext): AnyResult {
    log(this, context);
    return this;
  }
  trace(name: string): this {
    // Cast: a traced Result has the same methods.
    return traced(this, name) as this;
  }
  unwrapErr(): unknown {
    return this.error;
  }
  expectErr(): unknown {
    return this.error;
  }
  orThrow(): never {
    // eslint-disable-next-line @typescript-eslint/unbound-method -- it only marks where the frames start
    throw withFrames(this.error, Err.prototype.orThrow);
  }
  containsErr(error: unknown): boolean {
    return [this.error].includes(error);
  }
  toMaybe(): AnyMaybe {
    return none();
  }
  errToMaybe(): AnyMaybe {
    return maybe(this.error);
  }

  // Maybe has the methods below too, in the same order.
  map(): this {
    return this;
  }
  zip(): this {
    return this;
  }
  transpose(): AnyMaybe {
    return maybe(this);
  }
  andThen(): this {
    return this;
  }
  orElse(step: Step): AnyResult {
    return asResult(step(this.error));
  }
  and(): this {
    return this;
  }
  or(other: AnyResult): AnyResult {
    return asResult(other);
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
  match(_onOk: Callback, onErr: Callback | Handlers): unknown {
    return typeof onErr === 'function' ? onErr(this.error) : handle(this.error, onErr);
  }
  unwrap(): never {
    return this.expect('Expected an Ok');
  }
  expect(message: string): never {
    throw new UnwrapError(`${message}: ${describe(this)}`, { cause: this.error });
  }
  unwrapOr(fallback: unknown): unknown {
    return fallback;
  }
  unwrapOrElse(fallback: Callback): unknown {
    return fallback(this.error);
  }
  contains(): boolean {
    return false;
  }
  toArray(): unknown[] {
    return [];
  }
  toAsync(this: AnyResult): Async {
    return AsyncResult.from(this);
  }
  mapAsync(this: AnyResult): Async {
    return this.toAsync();
  }
  andThenAsync(this: AnyResult): Async {
    return this.toAsync();
  }
  orElseAsync(this: AnyResult, step: Callback<ResultLike>): Async {
    return this.toAsync().orElse(step);
  }
  toString(): string {
    return `Err(${describe(this.error)})`;
  }
  toJSON(): ResultJson {
    return { err: errorToJson(this.error, 'err') ?? null };
  }
  [Symbol.iterator](): Delegate {
    return new Delegate(this, false, this);
  }
}
