// The root entry point: Result, Maybe, their async twins, generators and combining.
export { AsyncMaybe } from './async/async-maybe.js';
export { AsyncResult } from './async/async-result.js';
export type { TraverseOptions } from './combine/batch.js';
export { configure, type Configuration } from './configure.js';
export type { LogContext, LogEntry, Logger, LogLevel } from './log.js';
export { Maybe } from './maybe/maybe.js';
export type { MaybeLike, None, Some, SomeOf } from './maybe/types.js';
export { Result } from './result/result.js';
export type { Err, ErrOf, Ok, OkOf, ResultJson, ResultLike } from './result/types.js';
export type { TrailStep } from './trails.js';
export { UnwrapError } from './unwrap-error.js';

// The types below occur in inferred types, so users' declaration files must be able to name them.
export type { Eventual } from '../support/thenable.js';
export type { Literal, OnDemand, SyncCallback, Templated } from './callbacks.js';
export type { KeyOf, MemberOf } from './combine/types.js';
// `Answer` is the name that `Output` was released under.
export type { Carrier, Hinted, Output, Output as Answer } from './declared.js';
export type { ForeignResult, PendingForeignResult } from './foreign.js';
export type { AnyMaybe } from './maybe/types.js';
export type { ResultMethods } from './result/methods.js';
export type { AnyResult } from './result/types.js';
export type { Fields, PlainObject } from '../support/records.js';
export type { Uninferred } from '../support/uninferred.js';
export type { AsyncMaybeStatics } from './async/async-maybe-statics.js';
export type { AsyncResultStatics } from './async/async-result-statics.js';
export type { MaybeStatics } from './maybe/statics.js';
export type { ResultStatics } from './result/statics.js';
