import { AsyncResult, Result, type AsyncMaybe, type UnexpectedError } from 'twotrack';
import {
  count,
  flag,
  Gone,
  laterCount,
  laterUser,
  Missing,
  typeOf,
  user,
  type User,
} from './fixtures.js';

type Errors = Missing | 'banned' | Gone;

typeOf(await laterCount).is<Result<number, Gone>>();
typeOf(laterCount.toPromise()).is<Promise<Result<number, Gone>>>();
typeOf(AsyncResult.ok()).is<AsyncResult<void, never>>();
typeOf(AsyncResult.ok(Promise.resolve(1))).is<AsyncResult<number, never>>();
typeOf(AsyncResult.err('no')).is<AsyncResult<never, 'no'>>();
typeOf(AsyncResult.from(count)).is<AsyncResult<number, Gone>>();
typeOf(AsyncResult.from(() => laterCount)).is<AsyncResult<number, Gone>>();
typeOf(AsyncResult.fromPromise(Promise.resolve(1))).is<AsyncResult<number, UnexpectedError>>();
typeOf(AsyncResult.fromPromise(Promise.resolve(1), () => 'no')).is<AsyncResult<number, 'no'>>();
typeOf(
  AsyncResult.try(
    () => Promise.resolve(1),
    () => new Gone(),
  ),
).is<AsyncResult<number, Gone>>();
typeOf(AsyncResult.wrap((id: number) => Promise.resolve([id]))).is<
  (id: number) => AsyncResult<number[], UnexpectedError>
>();

// Unannotated functions and ternaries chain.
async function load(id: number) {
  await Promise.resolve();
  if (id < 0) return Result.err('banned');
  if (id === 0) return Result.err(new Missing());
  if (id === 1) return Result.err(new Gone());
  return Result.ok(id);
}
function pick(id: number) {
  if (id < 0) return AsyncResult.err('banned');
  if (id === 0) return AsyncResult.err(new Missing());
  if (id === 1) return AsyncResult.err(new Gone());
  return AsyncResult.ok(id);
}
typeOf(AsyncResult.from(load(1))).is<AsyncResult<number, Errors>>();
typeOf(pick(1).map(String)).is<AsyncResult<string, Errors>>();
typeOf(
  pick(1)
    .ensure((id) => id > 1, 'small')
    .zip(count),
).is<AsyncResult<[number, number], Errors | 'small'>>();
typeOf((flag ? laterUser : laterCount).unwrap()).is<Promise<User | number>>();
typeOf((await pick(1)).map(String)).is<Result<string, Errors>>();

// A step may return a Result, a promise of one, an AsyncResult, or a mix.
typeOf(laterCount.andThen(load)).is<AsyncResult<number, Errors>>();
typeOf(laterCount.andThen(pick)).is<AsyncResult<number, Errors>>();
typeOf(laterCount.andThen((id) => (id ? user : pick(id)))).is<AsyncResult<User | number, Errors>>();
typeOf(laterCount.andThen((id) => Result.ok([id]))).is<AsyncResult<number[], Gone>>();
typeOf(laterCount.map((id) => (id ? id : Promise.resolve(String(id))))).is<
  AsyncResult<number | string, Gone>
>();
typeOf(laterCount.mapErr(() => 'no')).is<AsyncResult<number, 'no'>>();
typeOf(laterCount.mapErr(() => Promise.resolve(new Missing()))).is<AsyncResult<number, Missing>>();
typeOf(laterCount.mapTry((id) => Promise.resolve([id]))).is<
  AsyncResult<number[], Gone | UnexpectedError>
>();
typeOf(laterCount.orElse(() => laterUser)).is<AsyncResult<number | User, Missing | 'banned'>>();
typeOf(laterCount.check(() => laterUser)).is<AsyncResult<number, Errors>>();
typeOf(
  laterCount.ensure(
    (id) => Promise.resolve(id > 0),
    () => new Missing(),
  ),
).is<AsyncResult<number, Gone | Missing>>();
typeOf(laterCount.ensure((id): id is 1 => id === 1, 'other')).is<AsyncResult<1, Gone | 'other'>>();
typeOf(
  laterCount
    .tap(load)
    .tapErr(String)
    .finally(() => load(1))
    .log(),
).is<AsyncResult<number, Gone>>();
typeOf(laterCount.map(() => user).flatten()).is<AsyncResult<User, Errors>>();
typeOf(
  laterCount.match(
    (id) => Promise.resolve(id),
    (fault) => fault.message,
  ),
).is<Promise<number | string>>();
typeOf(laterCount.unwrapOr(0)).is<Promise<number>>();
typeOf(laterCount.toMaybe()).is<AsyncMaybe<number>>();
// @ts-expect-error a step returns a Result; `map` takes plain values
void laterCount.andThen((id) => id);

export const widened: AsyncResult<number | string, Errors> = laterCount;
// @ts-expect-error an error cannot be dropped
export const narrowed: AsyncResult<User, Missing> = laterUser;
