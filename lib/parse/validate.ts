import { AsyncResult, Result } from '../core/index.js';
import { refusePromise } from '../core/internal.js';
import { ValidationError, type ValidationIssue } from '../faults/index.js';
import { describe } from '../faults/internal.js';
import { isError } from '../support/is-error.js';
import { isThenable } from '../support/thenable.js';
import type { SchemaIssue, SchemaVerdict, StandardSchema } from '../support/standard-schema.js';

/**
 * Checks input against a schema, and gives the schema's output or all its issues.
 *
 * @example
 * ```ts
 * const user = validate(z.object({ name: z.string() }), request.body);
 * ```
 */
export function validate<Output>(
  schema: StandardSchema<Output>,
  input: unknown,
): Result<Output, ValidationError> {
  const verdict = schema['~standard'].validate(input);
  try {
    return toResult(refusePromise(verdict, 'The schema', 'use validateAsync'));
  } catch (refused) {
    if (isThenable(verdict)) throwHidden(schema, input);
    throw refused;
  }
}

/** Checks input against a schema that may be async. */
export function validateAsync<Output>(
  schema: StandardSchema<Output>,
  input: unknown,
): AsyncResult<Output, ValidationError> {
  return AsyncResult.from(() =>
    Promise.resolve(schema['~standard'].validate(input)).then(toResult),
  );
}

/** Zod answers any throw with a promise. Its own sync method throws it again, or says that it is async. */
function throwHidden(schema: StandardSchema, input: unknown): void {
  if (Reflect.get(schema['~standard'], 'vendor') !== 'zod') return;
  try {
    // Cast: the schemas of `zod/v4/core` alone lack it.
    (schema as { safeParse?(input: unknown): unknown }).safeParse?.(input);
  } catch (thrown) {
    if (!(isError(thrown) && thrown.message.includes('during synchronous parse'))) throw thrown;
  }
}

function toResult<Output>(verdict: SchemaVerdict<Output>): Result<Output, ValidationError> {
  if (!verdict.issues) return Result.ok(verdict.value);
  // `Array.from`, here and below, since `map` would keep arktype's subclasses of Array.
  const issues = Array.from(verdict.issues, toIssue);
  return Result.err(new ValidationError(undefined, { issues }));
}

function toIssue({ path, message }: SchemaIssue): ValidationIssue {
  return { path: Array.from(path ?? [], toKey), message };
}

function toKey(item: unknown): PropertyKey {
  const key = typeof item === 'object' && item && 'key' in item ? item.key : item;
  // Whatever the standard says, libraries report the keys of a Map as they are.
  return isPropertyKey(key) ? key : describe(key);
}

export function isPropertyKey(key: unknown): key is PropertyKey {
  return typeof key === 'string' || typeof key === 'number' || typeof key === 'symbol';
}
