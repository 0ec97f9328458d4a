import { isError } from '../support/is-error.js';

/** A runner's comparison, with custom testers. */
type Equals = (actual: unknown, expected: unknown, testers: unknown[]) => boolean;

/** A tester for one comparison. Jest compares errors by message alone, and so takes one fault for another. */
export function errorEquality(equals: Equals): unknown {
  // The runner forgets what it is comparing when a tester calls it, and causes can be circular.
  const pending: (readonly [unknown, unknown])[] = [];
  return (actual: unknown, expected: unknown, testers: unknown[]): boolean | undefined => {
    if (!isError(actual) || !isError(expected)) return undefined;
    if (pending.some(([left, right]) => left === actual && right === expected)) return true;
    pending.push([actual, expected]);
    const isEqual = equals(fieldsOf(actual, expected), fieldsOf(expected, expected), testers);
    pending.pop();
    return isEqual;
  };
}

/** A value with its errors' fields laid open, so that a diff shows where they differ. */
export function opened(value: unknown, depth = 8): unknown {
  if (depth === 0 || typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value)) return value.map((item) => opened(item, depth - 1));
  if (!isError(value) && value.constructor !== Object) return value;
  const fields = Object.entries(isError(value) ? fieldsOf(value, value) : value);
  return Object.fromEntries(fields.map(([name, field]) => [name, opened(field, depth - 1)]));
}

/** The hidden `cause` and `errors` of a native error count where the expected error has them. */
function fieldsOf(error: Error, expected: Error): object {
  const hidden = ['cause', 'errors'].filter((name) => Object.hasOwn(expected, name));
  const named = ['name', 'message', ...hidden].map(
    (name) => [name, Reflect.get(error, name)] as const,
  );
  return Object.assign(Object.fromEntries<unknown>(named), error);
}
