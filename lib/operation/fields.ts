import { ValidationError } from '../faults/index.js';

/** The messages per field of all the `ValidationError`s among some errors. */
export function mergeFields(errors: readonly unknown[]): Record<string, string[]> {
  const issues = errors.flatMap((error) => (ValidationError.is(error) ? error.issues : []));
  return new ValidationError('', { issues }).fields;
}
