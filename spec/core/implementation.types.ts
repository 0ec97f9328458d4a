// `npm run typecheck` compiles this file. It shows which mistakes in a class the compiler reports.
import type { AsyncResult, Maybe, Result, ResultMethods } from 'twotrack';
import type { AsyncResultMethods } from '../../lib/core/async/async-result-methods.js';
import type { Implementation } from '../../lib/core/internal.js';

type Sync = Partial<Implementation<ResultMethods>>;
type Async = Partial<Implementation<AsyncResultMethods>>;

declare const result: Result<unknown, unknown>;
declare const maybe: Maybe<unknown>;
declare const pending: AsyncResult<unknown, unknown>;

export const correct: [Sync, Async] = [
  { toMaybe: () => maybe, toAsync: () => pending, ensure: () => result, contains: () => true },
  { map: () => pending, unwrap: () => Promise.resolve(1) },
];

export const wrongSync: Sync = {
  // @ts-expect-error -- a Result is not a Maybe
  toMaybe: () => result,
  // @ts-expect-error -- a Result is not an AsyncResult
  toAsync: () => result,
  // @ts-expect-error -- an overloaded method is checked too
  ensure: () => maybe,
  // @ts-expect-error -- the return value must be a boolean
  contains: () => 1,
  // @ts-expect-error -- the return value must be an array
  toArray: () => result,
  // @ts-expect-error -- the message is a string
  expect: (message: number) => message,
  // @ts-expect-error -- the documented signature has no second argument
  andThen: (_step: unknown, other: typeof result) => other,
  // @ts-expect-error -- the callback of `map` need not return a Result
  map: (transform: (value: unknown) => typeof result) => transform(1),
};

export const wrongAsync: Async = {
  // @ts-expect-error -- a promise is not an AsyncResult
  map: () => Promise.resolve(result),
  // @ts-expect-error -- an AsyncResult is not a promise
  unwrap: () => pending,
};
