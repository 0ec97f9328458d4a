import { Maybe, Result, type AsyncMaybe } from 'twotrack';
import {
  at,
  errors,
  errorsAsync,
  filterMap,
  first,
  firstAsync,
  get,
  last,
  pop,
  shift,
  single,
  values,
  valuesAsync,
} from 'twotrack/collections';
import { count, flag, laterUser, nickname, typeOf, user } from './fixtures.js';
import type { Gone, Missing, User } from './fixtures.js';

declare const mixed: readonly (string | number | null)[];
declare const text: string;
declare const stream: AsyncIterable<string | number>;
declare const users: AsyncIterable<typeof user>;
const isText = (item: unknown): item is string => typeof item === 'string';

typeOf(first(mixed)).is<Maybe<string | number>>();
typeOf(first(mixed, (item, index) => item === index)).is<Maybe<string | number>>();
typeOf(first(mixed, isText)).is<Maybe<string>>();
typeOf(last(mixed, isText)).is<Maybe<string>>();
typeOf(single(new Set(mixed), isText)).is<Maybe<string>>();
typeOf(at(mixed, -1)).is<Maybe<string | number>>();
// @ts-expect-error -- a promise is no answer
first(mixed, () => Promise.resolve(true));

declare const byId: ReadonlyMap<number, User | undefined>;
declare const roles: Set<'admin' | 'guest'>;
declare const scores: Record<string, number>;
declare const someone: User;
typeOf(get(byId, 1)).is<Maybe<User>>();
typeOf(get(new WeakMap<User, number>(), someone)).is<Maybe<number>>();
typeOf(get(roles, text)).is<Maybe<'admin' | 'guest'>>();
typeOf(get(scores, text)).is<Maybe<number>>();
typeOf(get(someone, 'name')).is<Maybe<string>>();
typeOf(get(someone, text)).is<Maybe<string | number>>();
// @ts-expect-error -- the keys are numbers
get(byId, 'size');
// @ts-expect-error -- the items are strings
get(roles, 1);

typeOf(pop([1])).is<Maybe<number>>();
typeOf(shift({ shift: (): User | null => null })).is<Maybe<User>>();
// @ts-expect-error -- a readonly array cannot be taken from
pop(mixed);

typeOf([...values([user, count, nickname])]).is<(User | number | string)[]>();
typeOf([...errors([user, count])]).is<(Missing | Gone | 'banned')[]>();
typeOf([...filterMap(mixed, (item) => item)]).is<(string | number)[]>();
typeOf([...filterMap(mixed, () => nickname)]).is<string[]>();
typeOf([...filterMap([1], (item) => (flag ? Result.ok(item) : Result.err('no')))]).is<number[]>();
// @ts-expect-error -- None has no error
errors([nickname]);
// @ts-expect-error -- nobody would await it
filterMap(mixed, () => laterUser);

typeOf(firstAsync(stream, isText)).is<AsyncMaybe<string>>();
typeOf(firstAsync(stream, () => Promise.resolve(true))).is<AsyncMaybe<string | number>>();
typeOf(valuesAsync(users)).is<AsyncGenerator<User, void, undefined>>();
typeOf(errorsAsync(users)).is<AsyncGenerator<Missing | 'banned', void, undefined>>();

export function inGenericCode<T, E>(results: Result<T, E>[], map: Map<E, T>, key: E) {
  const kept: T[] = [...values(results), ...filterMap(results, (result) => result)];
  const dropped: E[] = [...errors(results)];
  const found: Maybe<T> = Maybe.any([get(map, key), first(kept)]);
  return { dropped, found };
}
