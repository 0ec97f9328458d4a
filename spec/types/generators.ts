import { AsyncMaybe, AsyncResult, Maybe, Result } from 'twotrack';
import {
  count,
  flag,
  Gone,
  laterAge,
  laterCount,
  laterUser,
  Missing,
  nickname,
  typeOf,
  user,
  type User,
} from './fixtures.js';

type Errors = Missing | 'banned' | Gone;

typeOf(
  Result.gen(function* () {
    return (yield* user).id + (yield* count);
  }),
).is<Result<number, Errors>>();
typeOf(
  Result.gen(function* () {
    yield* count;
  }),
).is<Result<void, Gone>>();
typeOf(
  Result.gen(function* () {
    yield* count;
    return user;
  }),
).is<Result<User, Errors>>();
typeOf(
  Result.gen(function* () {
    return (yield* count) as unknown;
  }),
).is<Result<unknown, Gone>>();
typeOf(
  Result.gen(function* () {
    // eslint-disable-next-line @typescript-eslint/no-unsafe-return -- `any` must not reach the error type
    return yield* Result.wrap(JSON.parse, () => 'bad')('1');
  }).error,
).is<'bad' | undefined>();
typeOf(
  Result.gen(function* () {
    const amount = yield* Result.ok(1);
    if (amount === 0) return Result.err(new Missing());
    if (amount === 1) return Result.err(new Gone());
    if (amount === 2) return yield* Result.err('two');
    if (amount === 3) return Result.ok([amount]);
    return amount;
  }),
).is<Result<number | number[], Missing | Gone | 'two'>>();
// @ts-expect-error a sync generator cannot wait
Result.gen(function* () {
  yield* laterCount;
});
// @ts-expect-error a Maybe has no error to give
Result.gen(function* () {
  yield* nickname;
});
// @ts-expect-error the star is missing
Result.gen(function* () {
  yield count;
});

const scale = Result.fn(function* (factor: number) {
  return factor * (yield* count);
});
typeOf(scale(2)).is<Result<number, Gone>>();
// @ts-expect-error the parameter keeps its type
scale('2');
export class Service {
  readonly factor = 2;
  readonly scale = Result.fn(function* (this: Service) {
    return this.factor * (yield* count);
  });
}
typeOf(new Service().scale()).is<Result<number, Gone>>();

typeOf(
  AsyncResult.gen(function* () {
    return (yield* laterUser).id + (yield* count);
  }),
).is<AsyncResult<number, Errors>>();
typeOf(
  AsyncResult.gen(async function* () {
    return (yield* laterUser).id + (yield* await laterCount);
  }),
).is<AsyncResult<number, Errors>>();
typeOf(
  AsyncResult.gen(function* () {
    yield* count;
    return flag ? laterUser : null;
  }),
).is<AsyncResult<User | null, Errors>>();
typeOf(
  AsyncResult.gen(function* () {
    yield* count;
    return Promise.resolve(user);
  }),
).is<AsyncResult<User, Errors>>();
typeOf(
  AsyncResult.gen(async function* () {
    yield* await laterCount;
    return laterUser;
  }),
).is<AsyncResult<User, Errors>>();
typeOf(
  AsyncResult.fn(function* (id: number) {
    yield* laterCount.map(() => id);
  })(1),
).is<AsyncResult<void, Gone>>();

typeOf(
  Maybe.gen(function* () {
    return (yield* nickname).at(0);
  }),
).is<Maybe<string>>();
typeOf(
  Maybe.gen(function* () {
    return (yield* nickname) ? Maybe.some(1) : Maybe.none();
  }),
).is<Maybe<number>>();
typeOf(
  AsyncMaybe.gen(function* () {
    return (yield* nickname).repeat(yield* laterAge);
  }),
).is<AsyncMaybe<string>>();
typeOf(
  AsyncMaybe.gen(function* () {
    yield* nickname;
    return laterAge;
  }),
).is<AsyncMaybe<number>>();
// @ts-expect-error the error would be lost
Maybe.gen(function* () {
  yield* count;
});
