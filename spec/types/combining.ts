import {
  AsyncMaybe,
  AsyncResult,
  Maybe,
  Result,
  type AbortedError,
  type ErrOf,
  type OkOf,
  type ResultLike,
  type TraverseOptions,
} from 'twotrack';
import { traverseEach } from 'twotrack/collections';
import {
  count,
  laterAge,
  laterCount,
  nickname,
  typeOf,
  user,
  type Gone,
  type Missing,
  type User,
} from './fixtures.js';

type Errors = Missing | 'banned' | Gone;
declare const counts: readonly Result<number, Gone>[];
declare const opaque: Result<unknown, unknown>;
declare const byName: Record<string, Result<number, Gone>>;
declare const lines: AsyncIterable<string>;
declare const signal: AbortSignal;
interface Parts {
  user: typeof user;
  count: typeof count;
}
declare const parts: Parts;

typeOf(Result.all([user, count])).is<Result<[User, number], Errors>>();
typeOf(Result.all([])).is<Result<[], never>>();
typeOf(Result.all([Result.ok(1), Result.err('no')])).is<Result<[number, never], 'no'>>();
typeOf(Result.all(counts)).is<Result<number[], Gone>>();
typeOf(Result.all(new Set(counts))).is<Result<number[], Gone>>();
typeOf(Result.all([user, ...counts])).is<Result<[User, ...number[]], Errors>>();
typeOf(Result.all({ user, count })).is<Result<{ user: User; count: number }, Errors>>();
typeOf(Result.all(parts)).is<Result<{ user: User; count: number }, Errors>>();
typeOf(Result.all(byName)).is<Result<Record<string, number>, Gone>>();
typeOf(Result.all([opaque, count])).is<Result<[unknown, number], unknown>>();
// @ts-expect-error not a Result
Result.all([user, 1]);
// @ts-expect-error not a Result
Result.all({ user, laterCount });
// @ts-expect-error not a group
Result.all(1);

typeOf(Result.collect([user, count])).is<Result<[User, number], Errors[]>>();
typeOf(Result.any([user, count])).is<Result<User | number, Errors[]>>();
typeOf(Result.any({ user, count })).is<Result<User | number, Errors[]>>();
typeOf(Result.partition([user, count])).is<{ values: (User | number)[]; errors: Errors[] }>();
typeOf(Result.partition({ count })).is<{ values: { count?: number }; errors: { count?: Gone } }>();
typeOf(Result.traverse(['a'].map(String), (text, index) => count.map(() => text.at(index)))).is<
  Result<(string | undefined)[], Gone>
>();
typeOf(Result.traverse([1, 2], () => count)).is<Result<[number, number], Gone>>();
typeOf(Result.traverse({ a: 1 }, (_item, key) => Result.ok(key))).is<Result<{ a: 'a' }, never>>();
typeOf(Result.traverse(new Map([['a', 1]]), ([, item]) => Result.ok(item))).is<
  Result<number[], never>
>();

typeOf(Maybe.all([nickname, Maybe.some(1)])).is<Maybe<[string, number]>>();
typeOf(Maybe.all({ nickname })).is<Maybe<{ nickname: string }>>();
typeOf(Maybe.any([nickname, Maybe.some(1), Maybe.none()])).is<Maybe<string | number>>();
typeOf(AsyncMaybe.all([nickname, laterAge])).is<AsyncMaybe<[string, number]>>();
typeOf(AsyncMaybe.any([Promise.resolve(nickname), laterAge])).is<AsyncMaybe<string | number>>();

typeOf(AsyncResult.all([user, laterCount, Promise.resolve(count)])).is<
  AsyncResult<[User, number, number], Errors>
>();
typeOf(AsyncResult.collect({ user, laterCount })).is<
  AsyncResult<{ user: User; laterCount: number }, Errors[]>
>();
typeOf(AsyncResult.any([user, laterCount])).is<AsyncResult<User | number, Errors[]>>();
typeOf(AsyncResult.partition([laterCount])).is<Promise<{ values: number[]; errors: Gone[] }>>();
typeOf(AsyncResult.traverse(lines, (line) => laterCount.map(() => line), { concurrency: 2 })).is<
  AsyncResult<string[], Gone>
>();
typeOf(
  AsyncResult.traverse(lines, (_line, index) => Promise.resolve(Result.ok(index)), { signal }),
).is<AsyncResult<number[], AbortedError>>();

const measure = (line: string) => laterCount.map(() => line.length);
declare const options: TraverseOptions;
typeOf(AsyncResult.collect(lines, measure)).is<AsyncResult<number[], Gone[]>>();
typeOf(AsyncResult.collect({ a: 'x' }, (line) => measure(line), { concurrency: 2 })).is<
  AsyncResult<{ a: number }, Gone[]>
>();
typeOf(AsyncResult.collect(lines, measure, { signal })).is<
  AsyncResult<number[], (Gone | AbortedError)[]>
>();
typeOf(AsyncResult.collect([laterCount], (one) => one.map(String))).is<
  AsyncResult<[string], Gone[]>
>();
typeOf(
  AsyncResult.partition(lines, (line, _index, { aborted }) => measure(aborted ? '' : line), {
    drain: true,
  }),
).is<Promise<{ values: number[]; errors: Gone[] }>>();
typeOf(AsyncResult.partition({ a: 'x' }, measure, options)).is<
  Promise<{ values: { a?: number }; errors: { a?: Gone | AbortedError } }>
>();
// @ts-expect-error -- without a step, the items must be Results
void AsyncResult.partition(lines);
// @ts-expect-error -- a step gives a Result
void AsyncResult.collect(lines, (line) => line.length);

// Both still serve as callbacks, and in generic code.
typeOf([[laterCount]].map(AsyncResult.collect)).is<AsyncResult<number[], Gone[]>[]>();
typeOf(AsyncResult.ok([laterCount]).map(AsyncResult.partition)).is<
  AsyncResult<{ values: number[]; errors: Gone[] }, never>
>();
export const collectAll = <T, E>(all: AsyncResult<T, E>[]): AsyncResult<T[], E[]> =>
  AsyncResult.collect(all);
export const collectSome = <R extends ResultLike>(all: R[]): AsyncResult<OkOf<R>[], ErrOf<R>[]> =>
  AsyncResult.collect(all);
export const collectEach = <Item, T, E>(
  items: Item[],
  step: (item: Item) => AsyncResult<T, E>,
): AsyncResult<T[], E[]> => AsyncResult.collect(items, step);

typeOf(traverseEach(lines, measure)).is<AsyncGenerator<Result<number, Gone>, void, undefined>>();
typeOf(traverseEach(lines, measure, { signal })).is<
  AsyncGenerator<Result<number, Gone | AbortedError>, void, undefined>
>();

const ten = [count, user, count, user, count, user, count, user, count, user] as const;
type Ten = [number, User, number, User, number, User, number, User, number, User];
typeOf(Result.all([...ten, ...ten, ...ten, ...ten, ...ten])).is<
  Result<[...Ten, ...Ten, ...Ten, ...Ten, ...Ten], Errors>
>();
