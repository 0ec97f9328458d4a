import { RateLimitError, ValidationError, type Fault } from '../../faults/index.js';
import { addedFieldsOf, isPublishing, schemaOf } from '../../faults/internal.js';
import { defineField } from '../../support/define-field.js';
import { FaultClasses, type RevivableFault } from '../stored/fault-classes.js';
import { isPlainObject, type Fields } from '../stored/records.js';
import { revive } from '../stored/revive.js';

/** What came with a problem. */
export interface ProblemOrigin {
  /** The cause to give the fault. */
  readonly cause?: unknown;
  /** The seconds of a `Retry-After` header. */
  readonly retryAfter?: number | undefined;
}

/**
 * The fault that an untrusted problem stands for, as an instance of the last class with its code.
 * There is none if the code is not listed, or the fields did not arrive or do not fit.
 */
export function readProblem(
  problem: unknown,
  faults: readonly RevivableFault[],
  { cause, retryAfter }: ProblemOrigin = {},
): Fault | undefined {
  if (!isPlainObject(problem)) return undefined;
  const { code, detail: message } = problem;
  const listed = faults.filter((candidate) => candidate.code === code).at(-1);
  if (!listed || typeof message !== 'string') return undefined;

  const builtIn = builtInFields(listed, problem, retryAfter);
  if (!builtIn) return undefined;
  const published = isPublishing(listed) ? addedFieldsOf(problem) : undefined;
  const stored = { message, ...published, ...builtIn, $type: 'Fault', code };
  // Cast: this is the stored form of a fault. There is none if it is too deep, or fails its schema.
  const fault = revive(stored, 'marked', new FaultClasses([listed])).value as Fault | undefined;
  if (!fault) return undefined;
  // Without a schema, the only thing known about a class's published fields is that it has some.
  const hasFields = Object.keys(addedFieldsOf(fault)).some((name) => !(name in builtIn));
  if (published && !hasFields && !schemaOf(listed)) return undefined;
  if (cause !== undefined) defineField(fault, 'cause', cause);
  return fault;
}

/** The fields that a class has from a built-in fault, or `undefined` if they did not arrive. */
function builtInFields(
  listed: RevivableFault,
  problem: Fields,
  retryAfter: number | undefined,
): Fields | undefined {
  if (descendsFrom(listed, ValidationError)) {
    const { errors } = problem;
    return isFieldErrors(errors)
      ? { issues: ValidationError.fromFields(errors).issues }
      : undefined;
  }
  return descendsFrom(listed, RateLimitError) ? { retryAfter } : {};
}

/** It asks a blank fault, by which `instanceof` also knows a class of another copy of the package. */
function descendsFrom(
  listed: RevivableFault,
  builtIn: typeof ValidationError | typeof RateLimitError,
): boolean {
  const { code } = listed;
  return Object.create(listed.prototype, { code: { value: code } }) instanceof builtIn;
}

function isFieldErrors(errors: unknown): errors is Record<string, string[]> {
  return (
    isPlainObject(errors) &&
    Object.values(errors).every(
      (messages) => Array.isArray(messages) && messages.every((text) => typeof text === 'string'),
    )
  );
}
