import { expectTypeOf } from 'expect-type';
import { Maybe, Result, type AsyncResult, type UnexpectedError } from 'twotrack';
import { count, flag, Gone, Missing, typeOf, user, type User } from './fixtures.js';

// The assertion itself can fail.
// @ts-expect-error a member is missing
typeOf(user).is<Result<User, Missing>>();
// @ts-expect-error `any` is not `number`
typeOf(Result.ok(JSON.parse('1'))).is<Result<number, never>>();

// Creating.
typeOf(Result.ok()).is<Result<void, never>>();
typeOf(Result.ok(1)).is<Result<number, never>>();
typeOf(Result.err('banned')).is<Result<never, 'banned'>>();
typeOf(Result.err({ code: 'A' })).is<Result<never, { readonly code: 'A' }>>();
typeOf(Result.okIf(flag, 1, 'no')).is<Result<number, 'no'>>();
typeOf(Result.okIf(flag, 1, () => new Gone())).is<Result<number, Gone>>();
typeOf(Result.fromNullable([1].at(0), () => 'empty')).is<Result<number, 'empty'>>();
typeOf(Result.try(() => 1)).is<Result<number, UnexpectedError>>();
typeOf(
  Result.try(
    () => 1,
    () => 'bad',
  ),
).is<Result<number, 'bad'>>();
typeOf(Result.try((): unknown => 1)).is<Result<unknown, UnexpectedError>>();
typeOf(Result.try(() => (flag ? 1 : undefined))).is<Result<1 | undefined, UnexpectedError>>();
typeOf(Result.try<User>(() => JSON.parse('{}') as User)).is<Result<User, UnexpectedError>>();
typeOf(Result.wrap(decodeURI)).is<(text: string) => Result<string, UnexpectedError>>();
expectTypeOf(Result.wrap(JSON.parse)('1').unwrap()).toBeAny();

export const mutableErrors: Result<number, { ids: number[] }> = Result.err({ ids: [1] });
// @ts-expect-error without `onThrow` the error cannot be whatever the context asks for
export const wrongError: Result<number, 'bad'> = Result.try(() => 1);

// Async functions are refused where nobody would await them.
// @ts-expect-error the callback is async
Result.try(() => Promise.resolve(1));
// @ts-expect-error sometimes async
Result.try(() => (flag ? 1 : Promise.resolve(1)));
// @ts-expect-error async, though it only rejects
Result.wrap(() => Promise.reject(new Error()));
// @ts-expect-error the callback is async
user.tap(async ({ id }) => await Promise.resolve(id));
// @ts-expect-error the callback is async
user.tapErr(() => count.toAsync());
// @ts-expect-error the callback is async
user.mapTry(({ id }) => Promise.resolve(id));
// @ts-expect-error the callback is async
user.finally(() => Promise.resolve());
// @ts-expect-error the callback is async
user.ensure(() => Promise.resolve(true), 'no');
// @ts-expect-error the callback is async
user.andThen(() => count.toAsync());

// Narrowing, also after destructuring.
typeOf(user.value).is<User | undefined>();
if (user.isOk) typeOf(user.value).is<User>();
else typeOf(user.error).is<Missing | 'banned'>();
const { isOk, isErr, value, error } = user;
if (isOk) typeOf([value, error] as const).is<readonly [User, undefined]>();
if (isErr) typeOf([value, error] as const).is<readonly [undefined, Missing | 'banned']>();
export function guards(input: unknown, either: Result<number, 'a'> | string) {
  if (input instanceof Result) typeOf(input).is<Result<unknown, unknown>>();
  if (Result.isResult(either)) typeOf(either).is<Result<number, 'a'>>();
  else typeOf(either).is<string>();
}

// Unannotated functions and ternaries chain, and same-shaped faults stay two.
function classify(amount: number) {
  if (amount < 0) return Result.err('negative');
  if (amount === 1) return Result.err(new Missing());
  if (amount === 2) return Result.err(new Gone());
  if (amount === 3) return Result.ok('three');
  return Result.ok(amount);
}
type Classified = 'negative' | Missing | Gone;
typeOf(classify(1).map((one) => [one])).is<Result<(string | number)[], Classified>>();
typeOf(count.andThen(classify)).is<Result<string | number, Classified>>();
typeOf((flag ? Result.ok(1) : Result.err('no')).map(String)).is<Result<string, 'no'>>();
typeOf((flag ? user : count).mapErr(() => 'x')).is<Result<User | number, 'x'>>();

// Chaining.
typeOf(count.andThen((one) => Result.ok([one]))).is<Result<number[], Gone>>();
typeOf(count.andThen((one) => Result.try(() => one))).is<Result<number, Gone | UnexpectedError>>();
typeOf(count.mapTry(String)).is<Result<string, Gone | UnexpectedError>>();
typeOf(count.mapTry(String, () => 'bad')).is<Result<string, Gone | 'bad'>>();
typeOf(user.orElse(() => count)).is<Result<User | number, Gone>>();
typeOf(user.orElse(() => Result.ok(null))).is<Result<User | null, never>>();
typeOf(user.and(count)).is<Result<number, Missing | 'banned' | Gone>>();
typeOf(user.or(count)).is<Result<User | number, Gone>>();
typeOf(count.ensure((one) => one > 0, 'small')).is<Result<number, Gone | 'small'>>();
typeOf(
  count.ensure(
    (one) => one > 0,
    (one) => new Missing(one.toFixed()),
  ),
).is<Result<number, Gone | Missing>>();
typeOf(classify(1).ensure((one): one is string => typeof one === 'string', 'number')).is<
  Result<string, Classified | 'number'>
>();
typeOf(count.check(() => user)).is<Result<number, Gone | Missing | 'banned'>>();
typeOf(
  count
    .tap((one) => [one].push(1))
    .tapErr(console.log)
    .finally(() => 1)
    .log(),
).is<Result<number, Gone>>();
typeOf(count.zip(Result.ok('a'))).is<Result<[number, string], Gone>>();
typeOf(count.zip(Result.ok('a'), (times, text) => text.repeat(times))).is<Result<string, Gone>>();
typeOf(count.map(() => user).flatten()).is<Result<User, Gone | Missing | 'banned'>>();
// @ts-expect-error nothing to flatten
count.flatten();
typeOf(classify(1).pipe((result) => result)).is<Result<string | number, Classified>>();

// Leaving and converting.
typeOf(
  count.match(
    (one) => one,
    (fault) => fault.message,
  ),
).is<number | string>();
typeOf(count.unwrapOr(0)).is<number>();
typeOf(count.unwrapOr(null)).is<number | null>();
typeOf(count.unwrapOrElse((fault) => fault.code)).is<number | 'Gone'>();
typeOf([count.unwrap(), count.expect(''), count.orThrow()]).is<number[]>();
typeOf([count.unwrapErr(), count.expectErr('')]).is<Gone[]>();
// @ts-expect-error it can never hold a string
count.contains('1');
typeOf(Result.ok([1].at(0)).toMaybe()).is<Maybe<number>>();
typeOf(count.errToMaybe()).is<Maybe<Gone>>();
typeOf(count.map(Maybe.from).transpose()).is<Maybe<Result<number, Gone>>>();
typeOf(count.toArray()).is<number[]>();
typeOf(count.mapAsync((one) => Promise.resolve([one]))).is<AsyncResult<number[], Gone>>();
typeOf(count.andThenAsync((one) => Promise.resolve(classify(one)))).is<
  AsyncResult<string | number, Classified>
>();
typeOf(count.orElseAsync(() => Result.ok('a').toAsync())).is<AsyncResult<number | string, never>>();
