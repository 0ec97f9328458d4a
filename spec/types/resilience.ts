import { Result, type AbortedError, type AsyncResult, type TimeoutError } from 'twotrack';
import { retry, Saga, SagaError, timeout } from 'twotrack/resilience';
import {
  count,
  laterCount,
  laterUser,
  typeOf,
  type Gone,
  type Missing,
  type User,
} from './fixtures.js';

declare const signal: AbortSignal;
declare const optionalSignal: AbortSignal | undefined;

typeOf(retry(() => laterUser)).is<AsyncResult<User, Missing | 'banned'>>();
typeOf(
  retry(({ attempt }) => laterCount.map(() => [attempt]), {
    when: (error) => error.message !== '',
  }),
).is<AsyncResult<number[], Gone>>();
typeOf(
  retry(({ attempt }) => count.map(() => attempt), {
    signal,
    onRetry: ({ error }) => {
      typeOf(error).is<Gone>();
    },
  }),
).is<AsyncResult<number, Gone | AbortedError>>();
typeOf(timeout(() => Promise.resolve(count), 1)).is<AsyncResult<number, Gone | TimeoutError>>();
typeOf(timeout(() => count, 1, { signal: optionalSignal })).is<
  AsyncResult<number, Gone | TimeoutError | AbortedError>
>();

export function generic<T, E>(work: () => AsyncResult<T, E>): AsyncResult<T, E | TimeoutError> {
  return retry(() => timeout(work, 1));
}

const saga = Saga.start()
  .step(
    'user',
    () => laterUser,
    (user) => {
      typeOf(user).is<User>();
    },
  )
  .step('label', ({ user }) => Result.ok(user.name))
  .step(
    'count',
    ({ label }) => count.map((one) => one + label.length),
    (one, { user }) => one + user.id,
  );
type Failure = SagaError<'user', Missing | 'banned'> | SagaError<'count', Gone>;
interface Results {
  user: User;
  label: string;
  count: number;
}

typeOf(saga.run()).is<AsyncResult<Results, Failure>>();
typeOf(saga.run({ signal })).is<
  AsyncResult<Results, Failure | SagaError<keyof Results, AbortedError>>
>();
// @ts-expect-error a step sees only the earlier ones
saga.step('early', ({ late }) => Result.ok(late));

export function narrow(failure: Failure, thrown: unknown) {
  if (failure.step === 'count') typeOf(failure.error).is<Gone>();
  if (thrown instanceof SagaError) typeOf(thrown.error).is<unknown>();
  if (SagaError.is(thrown)) typeOf(thrown.step).is<string>();
}

typeOf(
  Saga.each(
    ['a'],
    () => laterCount,
    (value, item) => value + item.length,
  ).run(),
).is<AsyncResult<number[], SagaError<`${number}`, Gone>>>();

// With `flatten`, a saga fails with its steps' own errors, or with one SagaError.
type Flattened = Missing | 'banned' | Gone | SagaError;
typeOf(saga.run({ flatten: true })).is<AsyncResult<Results, Flattened>>();
typeOf(saga.run({ flatten: true, signal })).is<AsyncResult<Results, Flattened | AbortedError>>();
typeOf(saga.run({ flatten: false })).is<AsyncResult<Results, Failure>>();
typeOf(Saga.each([1], () => count).run({ flatten: true })).is<
  AsyncResult<number[], Gone | SagaError>
>();
// @ts-expect-error The error type depends on `flatten`, so the compiler must know its value.
void saga.run({ flatten: signal.aborted, signal });

// `delay` sees the work's error.
void retry(() => count, {
  drain: true,
  delay: ({ error }) => {
    typeOf(error).is<Gone>();
    return undefined;
  },
});
