// Programs that wrap and implement sagas and the options of `retry`.
import { AsyncResult, Result } from 'twotrack';
import type { ClientRetryOptions } from 'twotrack/client';
import {
  retry,
  Saga,
  type ListSaga,
  type RetryOptions,
  type SagaError,
  type SignalOptions,
} from 'twotrack/resilience';

type Declined = SagaError<'pay', 'declined'>;
const payment = Saga.start().step('pay', () => Result.okIf(true, 1, 'declined'));
const list = Saga.each([1], (count) => Result.okIf(count > 0, count, 'negative'));

export const widened: Saga<{ pay: number }, Declined | SagaError<'ship', 'lost'>> = payment;
export const run = <Results, Failure>(saga: Saga<Results, Failure>, options?: SignalOptions) =>
  saga.run(options);
export const forward = (...args: Parameters<typeof payment.run>) => payment.run(...args);
export const signalOf = (...[options]: Parameters<typeof payment.run>) => options?.signal;

export const empty: ListSaga<number, never> = { run: () => AsyncResult.ok([]) };
export const wrapped: ListSaga<number, SagaError<`${number}`, 'negative'>> = {
  run: () => list.run(),
};
export const bound = <T, Failure>(saga: ListSaga<T, Failure>): ListSaga<T, Failure> => ({
  run: saga.run.bind(saga),
});

export const patient = (options: RetryOptions<'busy'>) =>
  retry(() => Result.err('busy'), { ...options, attempts: 10 });
export const shared = (options: RetryOptions): ClientRetryOptions => options;
