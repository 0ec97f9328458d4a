// The definitions that the writer and the reader of a problem share.
import { Fault } from './fault.js';

/** The text that replaces a hidden message in a problem. */
export const HIDDEN_DETAIL = 'The request could not be completed.';

/** A problem's standard members, and the members of a fault that are not on its prototype. */
const RESERVED = [
  'type',
  'title',
  'status',
  'detail',
  'instance',
  'code',
  'traceId',
  'errors',
  'internals',
  'category',
  'cause',
  'httpStatus',
  'expose',
];

/** Whether a class descends from one that was defined with `publish`. */
export function isPublishing(faultClass: object): boolean {
  return 'isPublished' in faultClass && faultClass.isPublished === true;
}

/** Returns the own fields of a fault or a problem, except the standard members of either. */
export function addedFieldsOf(owner: object): Record<string, unknown> {
  return Object.fromEntries(
    Object.entries(owner).filter(([name]) => !(name in Fault.prototype || RESERVED.includes(name))),
  );
}

/** Returns the added fields of a fault whose class has `publish`. They are not yet censored. */
export function publishedFieldsOf(error: unknown): Record<string, unknown> | undefined {
  return Fault.is(error) && isPublishing(error.constructor) ? addedFieldsOf(error) : undefined;
}
