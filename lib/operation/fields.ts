import { ValidationError } from '../faults/index.js';

/** Merges the messages of all the `ValidationError`s among `errors`, by field. */
export function mergeFields(errors: readonly unknown[]): Record<string, string[]> {
  const issues = errors.flatMap((error) => (ValidationError.is(error) ? error.issues : []));
  return new ValidationError('', { issues }).fields;
}
