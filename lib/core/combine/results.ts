import { asResult } from '../outcome.js';
import type { AnyResult } from '../result/types.js';
import { err, ok } from '../result/variants.js';
import { passed } from '../trails.js';
import { keysOf, membersOf, reshape } from './group.js';

export function all(results: object): AnyResult {
  const keys = keysOf(results);
  // Growing the array took half of the time.
  const values = new Array<unknown>(Array.isArray(results) ? results.length : 0);
  let count = 0;
  for (const result of membersOf<{ isOk?: unknown; value?: unknown }>(results, keys)) {
    // Asking each success for its brand too would take 40% longer.
    if (result.isOk !== true) return passed(asResult(result), 'all');
    values[count++] = result.value;
  }
  return ok(reshape(values, keys));
}

export function traverse(
  items: object,
  step: (item: unknown, index: string | number) => AnyResult,
): AnyResult {
  const keys = keysOf(items);
  const values: unknown[] = [];
  for (const item of membersOf(items, keys)) {
    const result = asResult(step(item, keys?.[values.length] ?? values.length));
    if (result.isErr) return passed(result, 'traverse');
    values.push(result.value);
  }
  return ok(reshape(values, keys));
}

export function any(results: object): AnyResult {
  const errors: unknown[] = [];
  let first: AnyResult | undefined;
  for (const member of membersOf(results, keysOf(results))) {
    const result = asResult(member);
    if (result.isOk) return result;
    first ??= result;
    errors.push(result.error);
  }
  return passed(err(errors), 'any', first);
}

export function collect(results: object): AnyResult {
  const keys = keysOf(results);
  const { values, errors, first } = separate(membersOf(results, keys));
  return first ? passed(err(errors), 'collect', first) : ok(reshape(values, keys));
}

export function partition(results: object): { values: object; errors: object } {
  const keys = keysOf(results);
  const { values, errors } = separate(membersOf(results, keys));
  // Cast: only a record has keys.
  const record = results as Record<string, AnyResult | undefined>;
  return {
    values: reshape(
      values,
      keys?.filter((key) => record[key]?.isOk),
    ),
    errors: reshape(
      errors,
      keys?.filter((key) => record[key]?.isErr),
    ),
  };
}

function separate(results: Iterable<unknown>): {
  values: unknown[];
  errors: unknown[];
  first: AnyResult | undefined;
} {
  const values: unknown[] = [];
  const errors: unknown[] = [];
  let first: AnyResult | undefined;
  for (const member of results) {
    const result = asResult(member);
    if (result.isOk) values.push(result.value);
    else if (errors.push(result.error) === 1) first = result;
  }
  return { values, errors, first };
}
