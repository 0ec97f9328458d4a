import { defineHidden } from '../../support/define-hidden.js';

const STANDARD = [Error, EvalError, RangeError, ReferenceError, SyntaxError, TypeError, URIError];

/** Creates an error of the standard class with this name, or else an `Error` with this name. */
export function nativeError(name: string, message: string): Error {
  const Standard = STANDARD.find((candidate) => candidate.name === name) ?? Error;
  return named(new Standard(message), name);
}

/** Creates an `AggregateError` with this name and no members. */
export function aggregateError(name: string, message: string): Error {
  return named(new AggregateError([], message), name);
}

function named(error: Error, name: string): Error {
  if (error.name !== name) defineHidden(error, { name });
  // The captured stack would point at the reader, which is not where anything failed.
  error.stack = String(error);
  return error;
}

/** A copy of a live error, whose cause can be replaced without changing the caller's data. */
export function copyError(error: Error): Error {
  const copy = new Error();
  Reflect.setPrototypeOf(copy, Reflect.getPrototypeOf(error));
  const { name, message, stack } = error;
  defineHidden(copy, { name, message, stack });
  return Object.assign(copy, error);
}
