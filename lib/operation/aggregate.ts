import type { OkOf } from '../core/index.js';
import type { FaultCategory } from '../faults/index.js';
import { categoryOf } from '../faults/internal.js';
import { asOperationSource, errorsOf, isPlainResult } from './arguments.js';
import { messagesOf } from './error-text.js';
import { mergeFields } from './fields.js';
import type { ErrorOf, OperationSource } from './types.js';

/** The options that add groups to the result of `aggregate`. */
export interface AggregateOptions {
  /** Whether to add the group `success`, for the outcomes that succeeded. */
  readonly includeSuccesses?: boolean | undefined;
  /** Whether to keep the group `notFound`. */
  readonly includeNotFound?: boolean | undefined;
}

/** The errors of one category. */
export interface AggregateGroup<E> {
  /** The errors, in order. */
  readonly errors: readonly E[];
  /** The message of each error. */
  readonly messages: readonly string[];
  /** The messages of the group's `ValidationError`s, merged by field. */
  readonly fields: Readonly<Record<string, readonly string[]>>;
}

/** The groups of errors, by category. A category without errors has no group. */
export type Aggregate<T, E> = Readonly<Partial<Record<FaultCategory, AggregateGroup<E>>>> & {
  /** The values and the Operations' success messages, if `includeSuccesses` is set. */
  readonly success?: { readonly values: readonly T[]; readonly messages: readonly string[] };
};

/**
 * Groups the errors of many Results or Operations by category.
 *
 * @example
 * ```ts
 * const { validation } = aggregate(rows.map(importRow));
 * console.log(validation?.fields);
 * ```
 */
export function aggregate<S extends OperationSource>(
  results: Iterable<S>,
  options?: AggregateOptions,
): Aggregate<OkOf<S>, ErrorOf<S>>;
export function aggregate(
  results: Iterable<unknown>,
  { includeSuccesses, includeNotFound }: AggregateOptions = {},
): Aggregate<unknown, unknown> {
  const byCategory = new Map<FaultCategory, unknown[]>();
  const succeeded: OperationSource[] = [];
  for (const result of results) {
    const source = asOperationSource(result);
    if (source.isOk && includeSuccesses) succeeded.push(source);
    for (const error of errorsOf(source)) {
      const category = categoryOf(error);
      if (category === 'notFound' && !includeNotFound) continue;
      const errors = byCategory.get(category);
      if (errors) errors.push(error);
      else byCategory.set(category, [error]);
    }
  }

  const groups = Object.fromEntries(
    Array.from(byCategory, ([category, errors]) => [category, groupOf(errors)]),
  );
  if (succeeded.length === 0) return groups;
  const values = succeeded.map(({ value }) => value);
  return { ...groups, success: { values, messages: succeeded.flatMap(successMessagesOf) } };
}

function groupOf(errors: readonly unknown[]): AggregateGroup<unknown> {
  return { errors, messages: messagesOf(errors), fields: mergeFields(errors) };
}

function successMessagesOf(source: OperationSource): string[] {
  return isPlainResult(source) ? [] : source.successes.map(({ message }) => message);
}
