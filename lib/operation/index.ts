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
  Source,
  Success,
  SuccessfulOperation,
  ValueOf,
} from './types.js';
