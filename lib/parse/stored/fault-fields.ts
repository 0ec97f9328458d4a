import { ParseError, RateLimitError, ValidationError, type Fault } from '../../faults/index.js';
import { addedFieldsOf, schemaOf } from '../../faults/internal.js';
import { defineField } from '../../support/define-field.js';
import { keptHeaders } from '../../support/kept-headers.js';
import { isPropertyKey, validate } from '../validate.js';
import { isPlainObject, type Fields } from './records.js';

/** Copies the stored fields to a blank fault, except fields that would break it. */
export function fillFault(fault: Fault, stored: Fields, revive: (field: unknown) => unknown): void {
  for (const [key, storedField] of Object.entries(stored)) {
    if (key === '$type' || key === 'code' || key === 'category') continue;
    if (isBehaviour(fault, key)) continue;
    const field = isHeaders(fault, key, storedField)
      ? keptHeaders(Object.entries(storedField))
      : revive(storedField);
    if (hasDeclaredType(fault, key, field)) defineField(fault, key, field);
  }
  if (fault instanceof ValidationError) {
    const issues: unknown = fault.issues;
    defineField(fault, 'issues', Array.isArray(issues) ? issues.filter(isIssue) : []);
  }
}

/**
 * Checks a fault's fields against the schema of its class, if it has one, and replaces them with
 * the schema's output. Returns the error if they do not fit.
 */
export function applySchema(fault: Fault): ParseError | undefined {
  const schema = schemaOf(fault.constructor);
  if (!schema) return undefined;
  const { value, error } = validate(schema, addedFieldsOf(fault));
  if (error) {
    const message = `The fields of ${fault.code} do not fit its schema: ${error.message}`;
    return new ParseError(message, { cause: error });
  }
  for (const [key, field] of Object.entries(addedFieldsOf(value ?? {}))) {
    if (!isBehaviour(fault, key)) defineField(fault, key, field);
  }
  return undefined;
}

/** Whether a field is the headers of the client's `ResponseError` or `DecodeError`, listed or not. */
function isHeaders({ code, category }: Fault, key: string, field: unknown): field is Fields {
  const isClients = category === 'upstream' && (code === 'Response' || code === 'Decode');
  return isClients && key === 'headers' && isPlainObject(field);
}

/** Whether the key is that of a method or accessor, which a field would hide. */
function isBehaviour(owner: object | null, key: string): boolean {
  if (!owner || !(key in owner)) return false;
  const member = Object.getOwnPropertyDescriptor(owner, key);
  if (member) return !('value' in member) || typeof member.value === 'function';
  return isBehaviour(Reflect.getPrototypeOf(owner), key);
}

function hasDeclaredType(fault: Fault, key: string, field: unknown): boolean {
  switch (key) {
    case 'name':
    case 'detail':
      return typeof field === 'string';
    case 'meta':
      return typeof field === 'object' && field !== null;
    case 'httpStatus':
      // Stored data must not give a failure a success status or an invalid status.
      return typeof field === 'number' && Number.isInteger(field) && field >= 400 && field < 600;
    case 'expose':
      return typeof field === 'boolean';
    case 'retryAfter':
      return typeof field === 'number' || !(fault instanceof RateLimitError);
    default:
      return true;
  }
}

function isIssue(issue: unknown): boolean {
  return (
    isPlainObject(issue) &&
    typeof issue.message === 'string' &&
    Array.isArray(issue.path) &&
    issue.path.every(isPropertyKey)
  );
}
