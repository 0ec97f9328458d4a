import { AsyncMaybe, AsyncResult, Maybe, Result, type AnyResult, type Fault } from 'twotrack';
import { retry, timeout, transaction } from 'twotrack/resilience';
import { count, flag, Gone, laterAge, laterCount, nickname, typeOf } from './fixtures.js';

type Order = { status: 'open' } | { status: 'paid'; total: number };
type Now = Result<Order, Gone>;
type Later = AsyncResult<Order, unknown>;

// eslint-disable-next-line @typescript-eslint/no-unnecessary-type-parameters -- it gives its argument an expected type
declare function takes<T>(values: T[]): void;
declare const order: Now;
declare const laterOrder: Later;
declare const maybeOrder: Maybe<Order>;
declare const open: (work: (tx: object) => Promise<void>) => Promise<void>;

// A declared type reaches a step.
takes<Now>([
  count.andThen(() => Result.ok({ status: 'open' })),
  count.andThen((total) => Result.ok({ status: 'paid', total })),
  count.andThen((total) => (flag ? Result.ok({ status: 'paid', total }) : Result.err(new Gone()))),
  count.andThen((total) => {
    if (flag) return Result.ok({ status: 'open' });
    return Result.ok({ status: 'paid', total });
  }),
  count.andThen(() => count.andThen(() => Result.ok({ status: 'open' }))),
  count.andThen(() => count.map((total) => ({ status: 'paid', total }))),
  count.and(Result.ok({ status: 'open' })),
  order.or(Result.ok({ status: 'open' })),
  order.orElse(() => Result.ok({ status: 'open' })),
  order.recover({ Gone: () => Result.ok({ status: 'open' }) }),
  Result.gen(function* () {
    return { status: 'paid', total: yield* count };
  }),
  Result.gen('named', function* () {
    if (flag) return { status: 'open' };
    return Result.ok({ status: 'paid', total: yield* count });
  }),
]);
takes<Result<'open' | 'paid', Gone>>([
  count.andThen(() => Result.ok('paid')),
  Result.gen(function* () {
    yield* count;
    return 'paid';
  }),
]);
takes<(id: number) => Now>([
  Result.fn(function* (id: number) {
    return { status: 'paid', total: id + (yield* count) };
  }),
]);
takes<Result<Order[], Gone>>([
  Result.traverse([1], (total) => Result.ok({ status: 'paid', total })),
]);
takes<Result<{ a: Order }, Gone>>([Result.traverse({ a: 1 }, () => Result.ok({ status: 'open' }))]);

takes<Later>([
  laterCount.andThen(() => Result.ok({ status: 'open' })),
  laterCount.andThen(async (total) => Result.ok({ status: 'paid', total })),
  laterCount.andThen((total) => AsyncResult.ok({ status: 'paid', total })),
  laterCount.andThen(() => laterCount.map((total) => ({ status: 'paid', total }))),
  laterCount.andThen(() => Promise.resolve(Result.ok({ status: 'open' }))),
  laterOrder.orElse(() => Result.ok({ status: 'open' })),
  laterOrder.or(Result.ok({ status: 'open' })),
  order.toAsync().recover({ Gone: async () => Result.ok({ status: 'open' }) }),
  count.andThenAsync(async () => Result.ok({ status: 'open' })),
  order.orElseAsync(async () => Result.ok({ status: 'open' })),
  AsyncResult.from(Result.ok({ status: 'open' })),
  AsyncResult.from(async () => Result.ok({ status: 'open' })),
  AsyncResult.gen(function* () {
    return { status: 'paid', total: yield* laterCount };
  }),
  AsyncResult.gen(async function* () {
    return Result.ok({ status: 'paid', total: yield* laterCount });
  }),
  AsyncResult.gen(async function* () {
    return { status: 'paid', total: yield* laterCount };
  }),
  retry(async () => Result.ok({ status: 'open' })),
  retry(({ attempt }) => Result.ok({ status: 'paid', total: attempt }), { attempts: 2 }),
  timeout(async () => Result.ok({ status: 'open' }), 5),
  transaction(open, async () => Result.ok({ status: 'open' })),
]);
takes<(id: number) => Later>([
  AsyncResult.fn(async function* (id: number) {
    return { status: 'paid', total: id + (yield* laterCount) };
  }),
]);
takes<AsyncResult<Order[], Gone>>([
  AsyncResult.traverse([1], async (total) => Result.ok({ status: 'paid', total })),
]);
export async function inAsyncFunction(): Promise<Now> {
  if (flag) return count.andThen(() => Result.ok({ status: 'open' }));
  return laterCount.andThen(() => Result.ok({ status: 'open' }));
}

takes<Maybe<Order>>([
  nickname.andThen(() => Maybe.some({ status: 'open' })),
  nickname.andThen(() => Maybe.from({ status: 'open' })),
  maybeOrder.orElse(() => Maybe.some({ status: 'open' })),
  maybeOrder.or(Maybe.some({ status: 'open' })),
  Maybe.gen(function* () {
    return { status: 'paid', total: (yield* nickname).length };
  }),
]);
takes<AsyncMaybe<Order>>([
  laterAge.andThen(async (total) => Maybe.some({ status: 'paid', total })),
  nickname.andThenAsync(async () => Maybe.some({ status: 'open' })),
  maybeOrder.toAsync().orElse(() => AsyncMaybe.some({ status: 'open' })),
  AsyncMaybe.from(async () => Maybe.some({ status: 'open' })),
  AsyncMaybe.from(async () => ({ status: 'open' })),
  AsyncMaybe.from({ status: 'open' }),
  AsyncMaybe.from(Promise.resolve(Maybe.some({ status: 'open' }))),
  AsyncMaybe.from(Promise.resolve({ status: 'open' })),
  AsyncMaybe.gen(function* () {
    return { status: 'paid', total: yield* laterAge };
  }),
]);

export function tagged<T, E>(result: Result<T, E>): Result<{ tag: 'a' | 'b'; value: T }, E> {
  return result.andThen((value) => Result.ok({ tag: 'a', value }));
}
export function kept<T, E>(result: Result<T, E>): AsyncResult<T, E> {
  return retry(() => result.andThen((value) => Result.ok(value)));
}

// A wrong value is still refused.
// @ts-expect-error no such status
takes<Now>([count.andThen(() => Result.ok({ status: 'lost' }))]);
// @ts-expect-error a plain value is no Result
takes<Now>([count.andThen(() => ({ value: { status: 'open' } }))]);
// @ts-expect-error the step is async
takes<Now>([count.andThen(async () => Result.ok({ status: 'open' }))]);

// What is expected neither widens a step's type nor refuses it.
typeOf(count.andThen(() => Result.ok('a')) satisfies AnyResult).is<Result<string, Gone>>();
typeOf(Result.all([count.andThen(() => Result.ok('a'))])).is<Result<[string], Gone>>();
typeOf(count.andThen(() => count.andThen(() => Result.ok('a')))).is<Result<string, Gone>>();
export const narrowed = count.andThen((value) => Result.ok(value)) as Result<1, Gone>;
declare const promised: PromiseLike<Result<string, 'e'>>;
typeOf(laterCount.andThen(() => promised)).is<AsyncResult<string, Gone | 'e'>>();

/* eslint-disable require-yield -- only the `return` is the subject */
// A generic call does not take the hint for its own type.
declare const later: Promise<number>;
typeOf(AsyncResult.from(later.then((value) => Result.ok(value)))).is<AsyncResult<number, never>>();
typeOf(
  AsyncResult.gen(async function* () {
    return later.then((value) => value);
  }),
).is<AsyncResult<number, never>>();
takes<AsyncResult<number, Gone>>([
  laterCount.andThen(() => later.then((value) => Result.ok(value))),
  AsyncResult.gen(async function* () {
    return later.then((value) => value);
  }),
]);
/* eslint-enable require-yield */

// An error keeps its literals, and fits a type with mutable arrays.
const listed = Result.err({ code: 'bad', list: ['a'], deep: { rows: [[1]] } });
takes<Result<never, { code: 'bad'; list: string[]; deep: { rows: number[][] } }>>([listed]);
takes<Result<never, { list: readonly ['a'] }>>([listed]);
const ensured = count.ensure(Boolean, { list: ['a'] }).mapErr(() => ({ list: ['b'] }));
takes<Result<number, { list: string[] }>>([ensured]);
const laterListed = AsyncResult.err(['a']);
takes<AsyncResult<never, string[]>>([laterListed]);

/* eslint-disable @typescript-eslint/restrict-template-expressions -- a `never` is the subject */
export function unreachable(kind: never): unknown {
  takes<Result<never, { reason: string }>>([Result.err({ reason: `bad ${kind}` })]);
  takes<Result<never, string>>([Result.err(`bad ${kind}`)]);
  return [
    Result.err({ code: 'bad', reasons: [{ text: `bad ${kind}` }] }),
    AsyncResult.err({ reason: `bad ${kind}` }),
    Result.fromNullable(1, { reason: `bad ${kind}` }),
    nickname.okOr(`bad ${kind}`),
  ];
}
/* eslint-enable */
// @ts-expect-error an explicit type still holds
Result.err<{ code: 'a' }>({ code: 'b' });
typeOf(count.orElse(Result.err)).is<Result<number, Gone>>();
declare const thrown: unknown;
typeOf(Result.err(thrown)).is<Result<never, unknown>>();
export const failWith = <E>(error: E): Result<never, E> => Result.err(error);

// Handlers, where only some of the errors are known.
export function revive<E extends Fault>(result: Result<1, E | Gone>): Result<number, E> {
  typeOf(result.match(String, { Gone: (error) => error.message, _: () => '' })).is<string>();
  return result.recover({ Gone: () => Result.ok(2) });
}
export function reviveLater<E>(result: AsyncResult<1, E | Gone>): AsyncResult<number, E> {
  return result.recover({ Gone: () => Result.ok(2) });
}

// A generator in a method.
export class Till {
  private readonly rate = 2;

  check(): void {
    typeOf(
      Result.gen(this, function* () {
        return this.rate * (yield* count);
      }),
    ).is<Result<number, Gone>>();
    typeOf(
      AsyncResult.gen(this, async function* () {
        return this.rate * (yield* laterCount);
      }),
    ).is<AsyncResult<number, Gone>>();
    typeOf(
      Maybe.gen(this, function* () {
        return (yield* nickname).repeat(this.rate);
      }),
    ).is<Maybe<string>>();
    typeOf(
      AsyncMaybe.gen(this, function* () {
        return this.rate * (yield* laterAge);
      }),
    ).is<AsyncMaybe<number>>();
  }
}
