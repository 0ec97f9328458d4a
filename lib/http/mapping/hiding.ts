// What a client may read of an error.
import { Fault, UnexpectedError } from '../../faults/index.js';
import {
  HIDDEN_DETAIL,
  readFields,
  SOURCE,
  storedTypeOf,
  type Policy,
} from '../../faults/internal.js';
import type { Operation } from '../../operation/index.js';
import { errorsBehind, writeEnvelope } from '../../operation/internal.js';
import { isError } from '../../support/is-error.js';
import { isRecord } from '../../support/is-record.js';
import { kindOf } from '../../support/kind.js';
import { propertyOf } from '../../support/property.js';
import { statusOf, statusOfCategory } from './statuses.js';

/** Whether a client may read an error in a response of this status. No status exposes a 5xx error. */
export function isPublic(error: unknown, status = 400): boolean {
  return Math.max(status, statusOf(error)) < 500 || (Fault.is(error) && error.expose === true);
}

/** Returns the fault to send for a hidden error. Only a fault keeps its code: any other may be secret. */
export function standInFor(error: unknown): Fault {
  const isFault = Fault.is(error);
  // Cast: an object with a fault's prototype is a fault. No constructor runs, so no stack is taken.
  const blank = Object.create(
    isFault ? Reflect.getPrototypeOf(error) : UnexpectedError.prototype,
  ) as Fault;
  const { code, category } = isFault ? error : { code: 'Unexpected', category: 'internal' };
  return Object.assign(blank, { code, category, message: HIDDEN_DETAIL });
}

/** The policy for errors inside a value that is sent. It must cover all that `isSensitive` accepts. */
export const PUBLIC: Policy = {
  select(object, key) {
    if (isNativeError(object)) return publicNativeError(object);
    if (Fault.is(object)) {
      // Our own `toJSON` is bypassed, because it would write the cause and `meta` in vain.
      const fault: { toJSON(key: string): unknown } = object;
      const isDefault = fault.toJSON === Fault.prototype.toJSON;
      const json = isDefault ? { $type: 'Fault', ...readFields(fault) } : fault.toJSON(String(key));
      return isRecord(json) && json.$type === 'Fault' ? publicFault(json, object) : undefined;
    }
    if (!isStoredError(object)) return withPublicMessages(object);
    if (object.$type === 'Error') return publicNativeError(object);
    return publicFault(object, propertyOf(object, SOURCE));
  },
};

/** Whether an object is an error, the stored form of an error, or a holder of error messages. */
export function isSensitive(object: object): boolean {
  if (Array.isArray(object)) return errorsBehind(object) !== undefined;
  if (isStoredError(object)) return true;
  if (object.constructor === Object || object instanceof Date) return false;
  return isError(object) || isErrOfObject(object) || isFailedOperation(object);
}

/** Hides the 5xx messages in a failed Operation or in `aggregate`'s list; else returns `undefined`. */
export function withPublicMessages(object: object): object | undefined {
  if (isFailedOperation(object)) {
    const { message, status, props } = object;
    const errors = object.errors.map((error) => (isPublic(error) ? error : standInFor(error)));
    return writeEnvelope({ isOk: false, errors, message, status, props });
  }
  if (!Array.isArray(object)) return undefined;
  const errors = errorsBehind(object);
  return errors && object.map((text: unknown, at) => (isPublic(errors[at]) ? text : HIDDEN_DETAIL));
}

export function isNativeError(object: object): boolean {
  return isError(object) && kindOf(object) !== 'Fault';
}

function publicNativeError(error: object): object {
  return { $type: 'Error', name: propertyOf(error, 'name'), message: '' };
}

/** A class's `httpStatus` is not stored, so the fault itself decides whenever it is available. */
function publicFault(json: Record<string, unknown>, fault: unknown): object {
  const { $type, code, category, httpStatus } = json;
  const status = Fault.is(fault)
    ? statusOf(fault)
    : Math.max(statusOfCategory(String(category)), Number(httpStatus) || 0);
  return status < 500
    ? { ...json, cause: undefined, meta: undefined }
    : { $type, code, category, message: code };
}

function isStoredError(object: { $type?: unknown }): object is Record<string, unknown> {
  const { $type } = object;
  if ($type !== 'Fault' && $type !== 'Error') return false;
  return SOURCE in object || storedTypeOf(object) !== undefined;
}

/** An Err's own `toJSON` would write whatever its error holds by the stored policy. */
function isErrOfObject(object: object): boolean {
  return kindOf(object) === 'Result' && typeof propertyOf(object, 'error') === 'object';
}

function isFailedOperation(object: object): object is Operation<unknown, unknown> {
  return kindOf(object) === 'Operation' && propertyOf(object, 'isErr') === true;
}
