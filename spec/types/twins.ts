import type { AsyncMaybe, AsyncResult, Maybe, Result } from 'twotrack';
import type { AsyncOperation, Operation } from 'twotrack/operation';
import { typeOf } from './fixtures.js';

// A sync class may have no method that its async twin lacks, but for those that cross over or serialise.

type Methods<T> = {
  [Name in keyof T]: T[Name] extends (...args: never) => unknown ? Name : never;
}[keyof T];
type SyncOnly = 'toAsync' | `${string}Async` | 'toString' | 'toJSON' | 'toEnvelope';

declare function lacking<Sync, Async>(): [Exclude<Methods<Sync>, keyof Async | SyncOnly>];

typeOf(lacking<Result<1, 2>, AsyncResult<1, 2>>()).is<[never]>();
typeOf(lacking<Maybe<1>, AsyncMaybe<1>>()).is<[never]>();
typeOf(lacking<Operation<1, 2>, AsyncOperation<1, 2>>()).is<[never]>();
// The check itself can fail.
typeOf(lacking<Result<1, 2>, Omit<AsyncResult<1, 2>, 'zip'>>()).is<['zip']>();
