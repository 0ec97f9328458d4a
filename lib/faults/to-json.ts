// The stored form of errors, for logs and storage. `http/mapping/hiding.ts` has the public policy.
import { defineHidden } from '../support/define-hidden.js';
import { isError } from '../support/is-error.js';
import { kindOf } from '../support/kind.js';
import { propertyOf } from '../support/property.js';
import { readFields, Walk, type Policy } from './walk.js';

const NATIVE_KEYS = ['name', 'message', 'code', 'cause'];

/** The keys of a stored native error that are not among the error's own extra fields. */
export const STANDARD_KEYS: readonly string[] = ['$type', ...NATIVE_KEYS, 'errors', 'stack'];

/** A hidden link from a stored form to its error. Every copy of the package shares the key. */
export const SOURCE: unique symbol = Symbol.for('twotrack.source');

const STORED: Policy = {
  select(object) {
    if (!isError(object) || kindOf(object) === 'Fault') return undefined;
    // The name identifies an AggregateError from another realm.
    const hasMembers = object instanceof AggregateError || object.name === 'AggregateError';
    const standard = readFields(object, hasMembers ? [...NATIVE_KEYS, 'errors'] : NATIVE_KEYS);
    return { $type: 'Error', ...standard, ...extraFieldsOf(object) };
  },
  // The link is added only if the JSON does not tell how much of the error may be sent.
  onWritten(error, json) {
    const hasStatus = propertyOf(error, 'httpStatus') !== undefined;
    if (hasStatus || !storedTypeOf(json) || json.category !== propertyOf(error, 'category'))
      defineHidden(json, { [SOURCE]: error });
  },
};

/**
 * The walk in progress. A user's `toJSON` that calls ours, as `super.toJSON()` does, cannot pass
 * the walk along, and a fresh walk would neither detect a cycle nor limit repeats.
 */
let current: Walk | undefined;

function withWalk(write: (walk: Walk) => unknown): unknown {
  if (current) return write(current);
  try {
    return write((current = new Walk(STORED)));
  } finally {
    current = undefined;
  }
}

/** Rewrites a success's value if it is an error or an array of errors, which JSON would lose. */
export function toJson(value: unknown, key = ''): unknown {
  return withWalk((walk) => walk.writeSuccess(value, key));
}

/** Writes an error, or any value inside one, as data for `JSON.stringify`. It never throws. */
export function errorToJson(value: unknown, key = ''): unknown {
  return withWalk((walk) => walk.write(value, key));
}

/** Writes a fault's own fields. */
export function faultToJson(fault: Error): unknown {
  return withWalk((walk) => walk.writeAs(fault, { $type: 'Fault', ...readFields(fault) }));
}

/**
 * Returns a native error's own strings, numbers and booleans, such as a driver's `constraint`.
 * Objects are left out, because the errors of HTTP clients keep credentials in them.
 */
export function extraFieldsOf(error: object): Record<string, unknown> {
  return Object.fromEntries(
    Object.entries(readFields(error)).filter(
      ([key, field]) =>
        !STANDARD_KEYS.includes(key) && ['string', 'number', 'boolean'].includes(typeof field),
    ),
  );
}

/** Returns the `$type` of an object that has every required member of a stored error. */
export function storedTypeOf(object: object): 'Fault' | 'Error' | undefined {
  // Cast: any object can be asked for a property.
  const json = object as Record<string, unknown>;
  const { $type } = json;
  if (($type !== 'Fault' && $type !== 'Error') || typeof json.message !== 'string')
    return undefined;
  const required = $type === 'Fault' ? [json.code, json.category] : [json.name];
  return required.every((member) => typeof member === 'string') ? $type : undefined;
}
