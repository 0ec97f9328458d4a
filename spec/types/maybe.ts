import { AsyncMaybe, Maybe, Result, type AsyncResult } from 'twotrack';
import { count, flag, Gone, laterAge, nickname, typeOf } from './fixtures.js';

typeOf(Maybe.some(1)).is<Maybe<number>>();
// @ts-expect-error a Maybe never holds null
Maybe.some(null);
// @ts-expect-error nor what may be undefined
Maybe.some([1].at(0));
typeOf(Maybe.none()).is<Maybe<never>>();
typeOf(Maybe.none<string>()).is<Maybe<string>>();
typeOf(Maybe.from([1].at(0))).is<Maybe<number>>();
typeOf(Maybe.someIf(flag, [1].at(0))).is<Maybe<number>>();
typeOf(Maybe.when(flag, () => [1].at(0))).is<Maybe<number>>();
typeOf(Maybe.try(() => [1].at(0))).is<Maybe<number>>();
// @ts-expect-error the callback is async
Maybe.try(() => Promise.resolve(1));
// @ts-expect-error the callback is async
nickname.tap((text) => Promise.resolve(text));

const { isSome, value } = nickname;
if (isSome) typeOf(value).is<string>();
else typeOf(value).is<undefined>();

typeOf((flag ? Maybe.some('a') : Maybe.none()).map((text) => text.codePointAt(0))).is<
  Maybe<number>
>();
typeOf(nickname.andThen((text) => (text ? Maybe.some(1) : Maybe.none()))).is<Maybe<number>>();
typeOf(nickname.filter((text): text is 'a' => text === 'a')).is<Maybe<'a'>>();
typeOf(nickname.or(Maybe.none())).is<Maybe<string>>();
typeOf(nickname.orElse(() => Maybe.some(1))).is<Maybe<string | number>>();
typeOf(nickname.xor(Maybe.some(1))).is<Maybe<string | number>>();
typeOf(nickname.and(Maybe.some(1))).is<Maybe<number>>();
typeOf(nickname.zip(Maybe.some(1))).is<Maybe<[string, number]>>();
typeOf(nickname.zip(Maybe.some(1), (text, index) => text.at(index))).is<Maybe<string>>();
typeOf(Maybe.some(nickname).flatten()).is<Maybe<string>>();
typeOf(
  nickname.match(
    (text) => text,
    () => null,
  ),
).is<string | null>();
typeOf(nickname.toNullable()).is<string | null>();
typeOf(nickname.okOr('none')).is<Result<string, 'none'>>();
typeOf(nickname.okOr(() => new Gone())).is<Result<string, Gone>>();
typeOf(Maybe.some(count).transpose()).is<Result<Maybe<number>, Gone>>();
typeOf(Maybe.some(Result.ok(1)).transpose()).is<Result<Maybe<number>, never>>();
typeOf(nickname.mapAsync((text) => Promise.resolve(text.codePointAt(0)))).is<AsyncMaybe<number>>();
typeOf(nickname.orElseAsync(() => laterAge)).is<AsyncMaybe<string | number>>();

typeOf(await laterAge).is<Maybe<number>>();
typeOf(AsyncMaybe.from(nickname)).is<AsyncMaybe<string>>();
typeOf(AsyncMaybe.from(laterAge)).is<AsyncMaybe<number>>();
typeOf(AsyncMaybe.from(Promise.resolve([1].at(0)))).is<AsyncMaybe<number>>();
typeOf(AsyncMaybe.from(() => Promise.resolve(nickname))).is<AsyncMaybe<string>>();
typeOf(AsyncMaybe.when(flag, () => Promise.resolve([1].at(0)))).is<AsyncMaybe<number>>();
typeOf((flag ? laterAge : AsyncMaybe.none()).map(String)).is<AsyncMaybe<string>>();
typeOf(laterAge.andThen(() => Promise.resolve(nickname))).is<AsyncMaybe<string>>();
typeOf(laterAge.filter(() => Promise.resolve(flag)).okOr('none')).is<AsyncResult<number, 'none'>>();
typeOf(laterAge.unwrapOr(null)).is<Promise<number | null>>();
