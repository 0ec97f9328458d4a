// The definitions that the writer and the reader of a problem share.
import { ignore } from '../support/ignore.js';
import { isRecord } from '../support/is-record.js';
import { isThenable, onRejection } from '../support/thenable.js';
import { Fault } from './fault.js';
import { RESERVED } from './reserved.js';
import { schemaOf } from './schema.js';

/** The text that replaces a hidden message in a problem. */
export const HIDDEN_DETAIL = 'The request could not be completed.';

/** Whether a class descends from one that was defined with `publish`. */
export function isPublishing(faultClass: object): boolean {
  return 'isPublished' in faultClass && faultClass.isPublished === true;
}

/** Returns the own fields of a fault or a problem, except the standard members of either. */
export function addedFieldsOf(owner: object): Record<string, unknown> {
  return Object.fromEntries(
    Object.entries(owner).filter(([name]) => !(name in Fault.prototype || RESERVED.has(name))),
  );
}

/** Returns the added fields of a fault whose class has `publish`. They are not yet censored. */
export function publishedFieldsOf(error: unknown): Record<string, unknown> | undefined {
  if (!Fault.is(error) || !isPublishing(error.constructor)) return undefined;
  const fields = addedFieldsOf(error);
  // A constructor may have been passed a wider object, such as a whole row. Sending the schema's
  // output leaves out what the schema strips.
  const verdict = schemaOf(error.constructor)?.['~standard'].validate(fields);
  onRejection(verdict, ignore);
  const output = !verdict || isThenable(verdict) || verdict.issues ? undefined : verdict.value;
  return isRecord(output) ? addedFieldsOf(output) : fields;
}
