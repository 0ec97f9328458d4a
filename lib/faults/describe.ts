import { isError } from '../support/is-error.js';
import { kindOf } from '../support/kind.js';
import { propertyOf } from '../support/property.js';
import { errorToJson } from './to-json.js';

/** Any value as text for a message. It never throws, so it cannot hide the failure it reports. */
export function describe(value: unknown): string {
  try {
    const isData = typeof value === 'object' && !isError(value) && !kindOf(value);
    // `JSON.stringify` gives `undefined` where a `toJSON` does.
    return String(isData || typeof value === 'string' ? JSON.stringify(errorToJson(value)) : value);
  } catch {
    return '[unprintable]';
  }
}

/** Returns the message of any error: a string itself, its `message`, or else a description. */
export function messageOf(error: unknown): string {
  const message = propertyOf(error, 'message') ?? error;
  return typeof message === 'string' ? message : describe(error);
}
