import {
  AsyncResult,
  type AsyncMaybe,
  type Err,
  type ErrOf,
  type Maybe,
  type Ok,
  type OkOf,
  type Result,
  type SomeOf,
  type UnexpectedError,
} from 'twotrack';
import { count, laterAge, laterCount, nickname, typeOf, type User } from './fixtures.js';

declare function partsOf<R>(): [OkOf<R>, ErrOf<R>];
declare function someOf<M>(): [SomeOf<M>];

typeOf(partsOf<Result<1, 2>>()).is<[1, 2]>();
typeOf(partsOf<Ok<1>>()).is<[1, never]>();
typeOf(partsOf<Err<2>>()).is<[never, 2]>();
typeOf(partsOf<Result<undefined, undefined>>()).is<[undefined, undefined]>();
typeOf(partsOf<AsyncResult<1, 2> | Promise<Result<3, 4>> | Err<5>>()).is<[1 | 3, 2 | 4 | 5]>();
typeOf(partsOf<Maybe<1> | AsyncMaybe<1> | string>()).is<[never, never]>();
typeOf(partsOf<ReturnType<typeof JSON.parse>>()).is<[unknown, unknown]>();
typeOf(someOf<Maybe<1> | AsyncMaybe<2> | Promise<Maybe<3>> | Result<4, 5>>()).is<[1 | 2 | 3]>();

// A receiver or a step may be known only by its constraint.
export function nameOf<R extends Result<User, 'no'>>(result: R, later: Promise<R>): [R, string] {
  void laterCount.andThen(() => later).map((one) => one.id);
  return [
    result,
    result.match(
      (one) => one.name,
      (error) => error.toUpperCase(),
    ),
  ];
}

// Any promise will do.
declare const thenable: PromiseLike<number>;
declare const either: Promise<number> | PromiseLike<number>;
typeOf(AsyncResult.fromPromise(thenable)).is<AsyncResult<number, UnexpectedError>>();
typeOf(AsyncResult.fromPromise(either)).is<AsyncResult<number, UnexpectedError>>();

// A method cannot be called without its receiver.
/* eslint-disable @typescript-eslint/unbound-method -- that is the mistake */
const { unwrap } = count;
const { unwrap: unwrapLater } = laterCount;
const { unwrap: unwrapSome } = nickname;
const { unwrap: unwrapSomeLater } = laterAge;
// @ts-expect-error it has no Result
unwrap();
// @ts-expect-error it has no AsyncResult
void unwrapLater();
// @ts-expect-error it has no Maybe
unwrapSome();
// @ts-expect-error it has no AsyncMaybe
void unwrapSomeLater();
