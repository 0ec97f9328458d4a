import { kindOf } from '../support/kind.js';

/** The broad kind of a fault, which decides its log level and whether it captures a stack. */
export type FaultCategory =
  | 'general'
  | 'validation'
  | 'notFound'
  | 'unauthorized'
  | 'forbidden'
  | 'conflict'
  | 'businessRule'
  | 'rateLimit'
  | 'timeout'
  | 'aborted'
  | 'unavailable'
  | 'upstream'
  | 'internal';

/** Returns a fault's category. A string or number is `general`, and any other error is `internal`. */
export function categoryOf(error: unknown): FaultCategory {
  // Cast: the brand says that it is a fault.
  if (kindOf(error) === 'Fault') return (error as { category: FaultCategory }).category;
  return typeof error === 'string' || typeof error === 'number' ? 'general' : 'internal';
}
