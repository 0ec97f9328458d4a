export type {
  ErrorContext,
  ErrorMapper,
  Profile,
  ResponseHeaders,
  ResponseOptions,
  ResponseParts,
} from './options.js';
