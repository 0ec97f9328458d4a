import { isError } from '../support/is-error.js';
import { kindOf } from '../support/kind.js';
import { propertyOf } from '../support/property.js';
import { errorToJson, STANDARD_KEYS, storedTypeOf } from './to-json.js';

/** Returns any value as text for a message. It never throws, so it cannot hide the failure it reports. */
export function describe(value: unknown): string {
  try {
    const isData = typeof value === 'object' && !isError(value) && !kindOf(value);
    if (!isData && typeof value !== 'string') return String(value);
    // `JSON.stringify` returns `undefined` if a `toJSON` does.
    const text: unknown = JSON.stringify(errorToJson(value), omitExtraFields);
    return String(text);
  } catch {
    return '[unprintable]';
  }
}

/** A message may be sent to a client, so it leaves out the extra fields of native errors. */
function omitExtraFields(this: object, key: string, field: unknown): unknown {
  return storedTypeOf(this) === 'Error' && !STANDARD_KEYS.includes(key) ? undefined : field;
}

/** Returns the message of any error: a string itself, its `message`, or else a description. */
export function messageOf(error: unknown): string {
  const message = propertyOf(error, 'message') ?? error;
  return typeof message === 'string' ? message : describe(error);
}
