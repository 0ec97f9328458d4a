// What the writer of a problem and its reader must agree on.
import { Fault } from './fault.js';

/** What a problem says in the place of a hidden message. */
export const HIDDEN_DETAIL = 'The request could not be completed.';

/** A problem's standard members, and those of a fault that are not on its prototype. */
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

/** The own fields of a fault or a problem, less those that any fault or any problem has. */
export function addedFieldsOf(owner: object): Record<string, unknown> {
  return Object.fromEntries(
    Object.entries(owner).filter(([name]) => !(name in Fault.prototype || RESERVED.includes(name))),
  );
}

/** The fields that an error publishes, if its class was defined to. They are not yet censored. */
export function publishedFieldsOf(error: unknown): Record<string, unknown> | undefined {
  return Fault.is(error) && isPublishing(error.constructor) ? addedFieldsOf(error) : undefined;
}
