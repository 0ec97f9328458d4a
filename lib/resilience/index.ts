// `twotrack/resilience`: retries, timeouts, sagas and transactions.
export { retry, type Attempt, type RetryEvent, type RetryOptions } from './retry.js';
export { SagaError, type CompensationFailure } from './saga-error.js';
export { Saga, type ListSaga, type StepErrorOf } from './saga.js';
export { timeout, type TimeoutOptions } from './timeout.js';
export { isTransient } from './transient.js';
export { transaction } from './transaction/transaction.js';
export type { TransactionOf, TransactionOptions } from './transaction/types.js';
export type { SignalOptions, WithoutSignal } from './signal-options.js';
