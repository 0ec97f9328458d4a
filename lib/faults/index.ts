// The root entry point: Fault, the built-in faults, and matching by code.
export { AbortedError } from './built-in/aborted-error.js';
export { BusinessRuleError } from './built-in/business-rule-error.js';
export { ConflictError } from './built-in/conflict-error.js';
export { ForbiddenError } from './built-in/forbidden-error.js';
export { NotFoundError } from './built-in/not-found-error.js';
export { ParseError } from './built-in/parse-error.js';
export { RateLimitError, type RateLimitOptions } from './built-in/rate-limit-error.js';
export { TimeoutError } from './built-in/timeout-error.js';
export { UnauthorizedError } from './built-in/unauthorized-error.js';
export { UnexpectedError } from './built-in/unexpected-error.js';
export {
  ValidationError,
  type ValidationIssue,
  type ValidationOptions,
} from './built-in/validation-error.js';
export type { FaultCategory } from './category.js';
export type { AllHandlers, CodeOf, HandlerReturn, KeyText } from './error-handlers.js';
export type { FamilyClass, FamilyMember, OfFamily } from './family-types.js';
export type {
  DefinedFault,
  FaultClass,
  FaultDefinition,
  FaultJson,
  FaultMeta,
  FaultOptions,
  PublishedFault,
  PublishedFaultClass,
} from './fault-types.js';
export { Fault } from './fault.js';
export { matchError } from './match-error.js';
export type {
  NamedFields,
  SchemaFault,
  SchemaFaultClass,
  SchemaFaultDefinition,
  SchemaFaultOptions,
  WithSchema,
} from './schema-types.js';
