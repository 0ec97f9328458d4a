import { binaryForm, builtInForm } from '../support/built-in-form.js';
import { isError } from '../support/is-error.js';
import { isRecord } from '../support/is-record.js';
import { kindOf } from '../support/kind.js';
import { originals } from '../support/originals.js';
import { bigintText, UNREADABLE } from '../support/stand-ins.js';
import { count, endOfPath, isInsideError, shortcut, within, withinError } from './walk.js';

interface Writable {
  readonly toJSON?: unknown;
}

const NATIVE_KEYS = ['name', 'message', 'code', 'cause'];

/**
 * Rewrites the errors that `JSON.stringify` would turn into `{}` or choke on: a payload that is
 * an error or an array of them, and whatever those hold. Other plain data passes through unread.
 */
export function toJson(value: unknown): unknown {
  if (isInsideError()) return errorToJson(value);
  if (typeof value !== 'object' || !value) return primitiveToJson(value);
  if (isError(value)) return errorToJson(value);
  if (Array.isArray(value)) return endOfPath(value) ?? within(value, () => value.map(toJson));
  const { toJSON }: Writable = value;
  return typeof toJSON === 'function' ? toJSON.call(value) : value;
}

/** Writes an error, or anything inside one, as data that `JSON.stringify` takes. It never throws. */
export function errorToJson(value: unknown, key?: string): unknown {
  // A program that gave BigInt a `toJSON` has chosen its form.
  const form =
    typeof value === 'bigint' && !('toJSON' in BigInt.prototype)
      ? bigintText(value)
      : primitiveToJson(value);
  count(form, key);
  if (typeof value !== 'object' || !value) return form;
  try {
    const json = shortcut(value) ?? withinError(value, () => objectToJson(value));
    if (isRecord(json) && isError(value)) originals.set(json, value);
    return json;
  } catch {
    // A `toJSON` or a proxy's trap threw, which must not hide the failure that is being written.
    return UNREADABLE;
  }
}

/** Writes a fault's own fields. */
export function faultToJson(fault: Error): Record<string, unknown> {
  return withinError(fault, () => ({ $type: 'Fault', ...fieldsToJson(fault) }));
}

/** `JSON.stringify` would drop a symbol together with its key, and run a function named `toJSON`. */
function primitiveToJson(value: unknown): unknown {
  if (typeof value === 'symbol') return String(value);
  return typeof value === 'function' ? undefined : value;
}

function objectToJson(object: Writable): unknown {
  if (isError(object) && kindOf(object) !== 'Fault') return nativeErrorToJson(object);
  // Before `toJSON`, since that of a Buffer lists every byte.
  const binary = binaryForm(object);
  if (binary) return binary;

  const { toJSON } = object;
  if (typeof toJSON === 'function') {
    const json: unknown = toJSON.call(object);
    // One that gives its receiver or a copy of it would be asked without end.
    return isRecord(json) && json.toJSON === toJSON ? fieldsToJson(json) : errorToJson(json);
  }
  if (Array.isArray(object)) return object.map((item) => errorToJson(item));
  const form = builtInForm(object);
  return form === undefined ? fieldsToJson(object) : errorToJson(form);
}

function nativeErrorToJson(error: Error): Record<string, unknown> {
  // The name tells those of another realm.
  const hasMembers = error instanceof AggregateError || error.name === 'AggregateError';
  const keys = hasMembers ? [...NATIVE_KEYS, 'errors'] : NATIVE_KEYS;
  return { $type: 'Error', ...fieldsToJson(error, keys) };
}

function fieldsToJson(owner: object, keys: string[] = Object.keys(owner)): object {
  return Object.fromEntries(
    keys
      .map((key): [string, unknown] => [key, errorToJson(readField(owner, key), key)])
      .filter(([, field]) => field !== undefined),
  );
}

function readField(owner: object, key: string): unknown {
  try {
    return Reflect.get(owner, key);
  } catch {
    return UNREADABLE;
  }
}
