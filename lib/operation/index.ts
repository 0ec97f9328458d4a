// `twotrack/operation`: many errors, success messages and envelopes.
export {
  aggregate,
  type Aggregate,
  type AggregateGroup,
  type AggregateOptions,
} from './aggregate.js';
export { AsyncOperation } from './async-operation.js';
export type {
  Envelope,
  EnvelopeOptions,
  PascalCaseEnvelope,
  SpecificError,
} from './envelope-types.js';
export { Operation } from './operation.js';
export type {
  ErrorOf,
  FailedOperation,
  MessageOptions,
  OperationSource,
  Success,
  SuccessfulOperation,
} from './types.js';

// The types below make up `Operation` and `AsyncOperation`, so users' declaration files must be
// able to name them.
export type { AsyncOperationMethods } from './async-methods.js';
export type { AsyncOperationStatics } from './async-operation.js';
export type { OperationMethods } from './methods.js';
export type { OperationStatics } from './statics.js';
export type { OperationDetails } from './types.js';
