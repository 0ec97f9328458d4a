// Takes the internals of errors out of a value, before any serialiser or hook can read them.
import { Fault } from '../../faults/index.js';
import { HIDDEN_DETAIL } from '../../faults/internal.js';
import type { Operation } from '../../operation/index.js';
import { errorsBehind, writeEnvelope } from '../../operation/internal.js';
import { defineField } from '../../support/define-field.js';
import { isError } from '../../support/is-error.js';
import { kindOf } from '../../support/kind.js';
import { originals } from '../../support/originals.js';
import { isPublic, standInFor } from './hiding.js';
import { statusOf, statusOfCategory } from './statuses.js';

/** Few values have more objects, and so few pay for the set that ends a circular search. */
const UNTRACKED_OBJECTS = 10_000;

/** The value itself, or if it holds an error, a copy in which only the objects above one are new. */
export function censor(value: unknown, copies?: Map<object, object>): unknown {
  if (!isObject(value) || !holdsError(value)) return value;
  const made = copies ?? new Map<object, object>();
  const earlier = made.get(value);
  if (earlier) return earlier;

  const form = publicFormOf(value);
  if (!isObject(form)) return form;
  if (form instanceof Map || form instanceof Set) return censorCollection(value, form, made);
  // With its class, which a filter may go by. Cast: `Object.create` gives an object.
  const copy = Array.isArray(form) ? [] : (Object.create(Reflect.getPrototypeOf(form)) as object);
  made.set(value, copy);
  for (const [key, field] of Object.entries(form)) defineField(copy, key, censor(field, made));
  return copy;
}

function censorCollection(
  original: object,
  form: Map<unknown, unknown> | Set<unknown>,
  made: Map<object, object>,
): object {
  const copy = form instanceof Map ? new Map<unknown, unknown>() : new Set<unknown>();
  made.set(original, copy);
  for (const [key, item] of form.entries()) {
    if (copy instanceof Map) copy.set(censor(key, made), censor(item, made));
    else copy.add(censor(item, made));
  }
  return copy;
}

function holdsError(root: object): boolean {
  const pending = [root];
  let seen: Set<object> | undefined;
  for (let count = 0, next = pending.pop(); next; count++, next = pending.pop()) {
    if (seen?.has(next)) continue;
    if (count > UNTRACKED_OBJECTS) (seen ??= new Set()).add(next);
    if (isSensitive(next)) return true;
    const json = jsonOf(next);
    if (!isObject(json) || ArrayBuffer.isView(json)) continue;
    if (json !== next && isSensitive(json)) return true;
    for (const member of membersOf(json)) if (isObject(member)) pending.push(member);
  }
  return false;
}

function membersOf(object: object): unknown[] {
  if (Array.isArray(object)) return object;
  return object instanceof Map || object instanceof Set ? [...object] : Object.values(object);
}

/** Whether it is an error or the JSON of one, or holds the messages of errors. */
function isSensitive(object: object): boolean {
  if (Array.isArray(object)) return errorsBehind(object) !== undefined;
  // Cast: any object can be asked for a property.
  const { $type, constructor } = object as { $type?: unknown; constructor?: unknown };
  if ($type === 'Fault' || $type === 'Error') return true;
  return constructor !== Object && (isError(object) || isFailedOperation(object));
}

/** What a client may see of one object. Its members are still to be censored. */
function publicFormOf(object: object): unknown {
  if (Array.isArray(object)) {
    const errors = errorsBehind(object);
    return errors
      ? object.map((message: unknown, index) => (isPublic(errors[index]) ? message : HIDDEN_DETAIL))
      : object;
  }
  if (isFailedOperation(object)) {
    const { message, status, props } = object;
    const errors = object.errors.map((error) => (isPublic(error) ? error : standInFor(error)));
    return writeEnvelope({ isOk: false, errors, message, status, props });
  }
  const json = jsonOf(object);
  // What JSON would show of it. A schema could ask for its message and stack as well.
  if (isError(json)) return Object.fromEntries(Object.entries(json));
  if (!isObject(json)) return json;
  return json !== object && Array.isArray(json)
    ? publicFormOf(json)
    : withoutInternals(json, object);
}

function withoutInternals(json: object, source: object): object {
  // Cast: any object can be asked for a property.
  const { $type, code, category, name } = json as Record<string, unknown>;
  if ($type === 'Error' && ('message' in json || originals.has(json)))
    return { $type, name, message: '' };
  if ($type !== 'Fault' || typeof category !== 'string') return json;
  // A fault's `httpStatus` is not in its JSON, so the fault itself is asked where it is at hand.
  const original = originals.get(json) ?? source;
  const status = Fault.is(original) ? statusOf(original) : statusOfCategory(category);
  return status < 500
    ? { ...json, cause: undefined, meta: undefined }
    : { $type, code, category, message: code };
}

/** What a serialiser reads in the place of an object. Dates and bytes hold no error, and are slow to ask. */
function jsonOf(object: { toJSON?: unknown }): unknown {
  const { toJSON } = object;
  const isAsked =
    typeof toJSON === 'function' && !(object instanceof Date) && !ArrayBuffer.isView(object);
  return isAsked ? toJSON.call(object) : object;
}

function isFailedOperation(object: object): object is Operation<unknown, unknown> {
  // Cast: the brand says so.
  return kindOf(object) === 'Operation' && (object as Operation<unknown, unknown>).isErr;
}

function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}
