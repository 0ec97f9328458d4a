import { AsyncMaybe, AsyncResult, Maybe, Result, type UnexpectedError } from 'twotrack';

// Each function compiles without a cast, and its body's type fits the declared one.

export function chain<T, U, E, F>(
  result: Result<T, E>,
  step: (value: T) => Result<U, F>,
  effect: (value: T) => unknown,
): Result<[U], E | F> {
  return result
    .tap(effect)
    .tap((value) => value)
    .andThen(step)
    .map((value): [U] => [value]);
}

export function guard<T, E, F>(
  result: Result<T, E>,
  holds: (value: T) => boolean,
  error: F,
): Result<T, E | F> {
  return result.ensure(holds, () => error).mapErr((same) => same);
}

export function attempt<T>(work: () => T): Result<T, UnexpectedError> {
  return Result.try(work);
}

export function attemptAs<T, E>(
  work: () => T,
  onThrow: () => E,
): [Result<T, E>, AsyncResult<T, E>, Maybe<T>] {
  return [Result.try(work, onThrow), AsyncResult.try(work, onThrow), Maybe.none<T>()];
}

export function safe<A extends unknown[], T>(
  work: (...args: A) => T,
): (...args: A) => Result<T, UnexpectedError> {
  return Result.wrap(work);
}

export function leave<T, E, U>(result: Result<T, E>, fallback: U): (T | U)[] {
  return [
    result.unwrapOr(fallback),
    result.match(
      (value) => value,
      () => fallback,
    ),
  ];
}

export function combine<T, E>(results: Result<T, E>[], other: Result<T, E>): Result<[T[], T], E> {
  return Result.all([Result.all(results), other]);
}

export function each<T, U, E>(
  items: readonly T[],
  step: (item: T) => Result<U, E>,
): Result<U[], E> {
  return Result.traverse(items, step);
}

export function generate<T, E>(result: Result<T, E>): Result<T, E | 'none'> {
  return Result.gen(function* () {
    const value = yield* result;
    if (value === undefined) return Result.err('none');
    return yield* result;
  });
}

export function generatePlain<T, E>(result: Result<T, E>): Result<T, E> {
  return Result.gen(function* () {
    return yield* result;
  });
}

export function later<T, U, E, F>(
  result: AsyncResult<T, E>,
  step: (value: T) => Promise<Result<U, F>>,
): AsyncResult<U, E | F> {
  return result
    .map((value) => value)
    .andThen(step)
    .mapErr((error) => error);
}

export function laterValue<T, U, E>(
  value: T,
  error: E,
  transform: (value: T) => Promise<U>,
): AsyncResult<U, E> {
  return AsyncResult.ok(value).map(transform).or(AsyncResult.err(error));
}

export function laterAttempt<T>(work: () => Promise<T>): AsyncResult<T, UnexpectedError> {
  return AsyncResult.try(work);
}

export function laterGenerate<T, E>(result: AsyncResult<T, E>): AsyncResult<T, E> {
  return AsyncResult.gen(function* () {
    return yield* result;
  });
}

export function laterGenerateAsync<T, E>(result: AsyncResult<T, E>): AsyncResult<T, E> {
  return AsyncResult.gen(async function* () {
    return yield* await result;
  });
}

export function laterEach<T, U, E>(
  items: Iterable<T>,
  step: (item: T) => AsyncResult<U, E>,
): AsyncResult<U[], E> {
  return AsyncResult.traverse(items, step);
}

export function optional<T, U>(maybe: Maybe<T>, step: (value: T) => Maybe<U>): Maybe<U> {
  return Maybe.gen(function* () {
    return yield* maybe.map((value) => value).andThen(step);
  });
}

export function laterOptional<T>(load: () => Promise<T | undefined>): AsyncMaybe<T> {
  return AsyncMaybe.from(load);
}
