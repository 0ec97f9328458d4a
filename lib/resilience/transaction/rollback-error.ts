import { Fault } from '../../faults/index.js';
import { isError } from '../../support/is-error.js';
import { hasMethod, propertyOf } from '../../support/property.js';
import { call } from './libraries.js';

/** A getter can make a chain of causes endless. */
const MAX_CAUSES = 1000;

/**
 * The error to throw at the library so that it rolls back on an Err. Libraries decide from that error
 * whether to run the work again, so it is the driver's own error wherever the Err holds one.
 */
export function rollbackErrorFor(error: unknown): Error {
  const caught = causesOf(error)
    .filter(isError)
    .filter((cause) => !(cause instanceof Fault));
  return (
    caught.find(isConflict) ??
    caught[0] ??
    new Error('Rolled back, as the work gave an Err', { cause: error })
  );
}

/** The error and its causes, outermost first. An array stands for the errors in it. */
function causesOf(error: unknown): unknown[] {
  const found = new Set([error]);
  for (const next of found) {
    if (found.size > MAX_CAUSES) break;
    for (const cause of Array.isArray(next) ? next : [propertyOf(next, 'cause')]) found.add(cause);
  }
  return [...found];
}

/** Whether MongoDB or Slonik would retry. SQLSTATE class 40 is "transaction rollback". */
function isConflict(error: Error): boolean {
  if (hasMethod(error, 'hasErrorLabel'))
    return call(error, 'hasErrorLabel', 'TransientTransactionError') === true;
  const code = propertyOf(error, 'code');
  return typeof code === 'string' && /^40[\dA-Z]{3}$/.test(code);
}
