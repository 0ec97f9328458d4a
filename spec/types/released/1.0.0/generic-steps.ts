// Generic helpers whose declared value is a conditional type.
import { AsyncMaybe, AsyncResult, Maybe, Result } from 'twotrack';
import { validate } from 'twotrack/parse';
import { retry, timeout } from 'twotrack/resilience';
import type { z } from 'zod';

declare const read: () => Result<unknown, 'io'>;
declare const readLater: () => AsyncResult<unknown, 'io'>;
declare const cached: Maybe<number>;

type Task = () => unknown;
type Loaded<F extends Task> = Result<ReturnType<F>, 'io' | 'bad'>;
type LoadedLater<F extends Task> = AsyncResult<ReturnType<F>, unknown>;
declare function call<F extends Task>(task: F): Result<ReturnType<F>, 'bad'>;
declare function find<F extends Task>(task: F): Maybe<ReturnType<F>>;

declare function parse<S extends z.ZodType>(schema: S, input: unknown): Result<z.infer<S>, 'bad'>;
export const readThenParse = <S extends z.ZodType>(schema: S): Result<z.infer<S>, 'io' | 'bad'> =>
  read().andThen((input) => parse(schema, input));

export const readThenValidate = <T>(schema: z.ZodType<T>): Result<T, unknown> =>
  read().andThen((input) => validate(schema, input));

export const andThen = <F extends Task>(task: F): Loaded<F> => read().andThen(() => call(task));
export const and = <F extends Task>(task: F): Loaded<F> => read().and(call(task));
export const or = <F extends Task>(task: F): Loaded<F> => call(task).or(call(task));
export const orElse = <F extends Task>(task: F): Loaded<F> => call(task).orElse(() => call(task));
export const recover = <F extends Task>(task: F): Loaded<F> =>
  call(task).recover({ bad: () => call(task) });
export const traverse = <F extends Task>(tasks: F[]): Result<ReturnType<F>[], 'bad'> =>
  Result.traverse(tasks, (task) => call(task));
export const gen = <F extends Task>(task: F): Loaded<F> =>
  Result.gen(function* () {
    yield* read();
    return call(task);
  });

export const andThenAsync = <F extends Task>(task: F): LoadedLater<F> =>
  read().andThenAsync(() => call(task));
export const later = <F extends Task>(task: F): LoadedLater<F> =>
  readLater().andThen(() => call(task));
export const from = <F extends Task>(task: F): LoadedLater<F> => AsyncResult.from(call(task));
export const retried = <F extends Task>(task: F): LoadedLater<F> => retry(() => call(task));
export const limited = <F extends Task>(task: F): LoadedLater<F> => timeout(() => call(task), 10);

export const maybeAndThen = <F extends Task>(task: F): Maybe<ReturnType<F>> =>
  cached.andThen(() => find(task));
export const maybeOrElse = <F extends Task>(task: F): Maybe<ReturnType<F>> =>
  find(task).orElse(() => find(task));
export const maybeLater = <F extends Task>(task: F): AsyncMaybe<ReturnType<F>> =>
  AsyncMaybe.from(cached).andThen(() => find(task));
export const some = <T>(value: Extract<T, object>): Maybe<Extract<T, object>> => Maybe.some(value);
