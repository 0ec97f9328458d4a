import type { Result } from '../../core/index.js';
import { err, ok } from '../../core/internal.js';
import { ParseError } from '../../faults/index.js';
import { isRecord } from '../../support/is-record.js';
import type { RevivableFault } from '../stored/fault-classes.js';
import type { FaultList, FaultOf } from './fault-list.js';
import { readProblem } from './read-problem.js';

/** The value of a plain form. A transport that goes through JSON drops one that is `undefined`. */
export type PlainValue<Plain> = unknown extends Plain
  ? unknown
  : Plain extends { readonly isOk: true }
    ? 'value' extends keyof Plain
      ? Plain['value']
      : undefined
    : never;

/** The problems of a plain form, one for each code that is not listed. */
export type UnlistedProblem<Plain, Listed> = unknown extends Plain
  ? Readonly<Record<string, unknown>>
  : Plain extends { readonly error: infer Problem extends { readonly code: unknown } }
    ? ProblemByCode<Problem, Exclude<Problem['code'], Listed>>
    : never;

/** A problem for each of the codes, so that they can be told apart. */
export type ProblemByCode<Problem, Code> = Code extends unknown
  ? { readonly [Name in keyof Problem]: Name extends 'code' ? Code : Problem[Name] }
  : never;

/**
 * Makes a Result of what `toPlain` gave. Its error is a fault of a listed class, or else the problem.
 *
 * @example
 * ```ts
 * const user = fromPlain(toPlain(findUser(id)), { faults: [NotFoundError] });
 * ```
 */
export function fromPlain<Plain, Class extends RevivableFault = never>(
  plain: Plain,
  options?: { readonly faults?: FaultList<Class> | undefined },
): Result<PlainValue<Plain>, FaultOf<Class> | UnlistedProblem<Plain, Class['code']> | ParseError>;
export function fromPlain(
  plain: unknown,
  options?: { readonly faults?: unknown },
): Result<unknown, unknown> {
  // A FaultList is a list of classes, or else the message of a compile error.
  const faults = (options?.faults ?? []) as readonly RevivableFault[];
  const { isOk, isErr, value, error } = isRecord(plain) ? plain : {};
  if (isOk === true && isErr === false) return ok(value);
  if (isOk !== false || isErr !== true || !isRecord(error)) {
    const message =
      'Not the plain form of a Result: expected isOk, isErr, and a value or a problem';
    return err(new ParseError(message, { cause: plain }));
  }

  const listed = faults.find(({ code }) => code === error.code);
  if (!listed) return err(error);
  // Left as a problem, it would pass by its code for an instance that has the class's fields.
  return err(
    readProblem(error, faults) ??
      new ParseError(`The problem ${listed.code} lacks its fields`, { cause: error }),
  );
}
