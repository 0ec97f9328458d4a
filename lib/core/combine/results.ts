import { propertyOf } from '../../support/property.js';
import { asResult } from '../outcome.js';
import type { AnyResult } from '../result/types.js';
import { err, ok } from '../result/variants.js';
import { passed } from '../trails.js';
import { keysOf, membersOf, reshape, type Keys } from './group.js';

export function all(results: object): AnyResult {
  const keys = keysOf(results);
  // The array is allocated at its full length, because growing it took half of the time.
  const values = new Array<unknown>(Array.isArray(results) ? results.length : 0);
  let count = 0;
  for (const result of membersOf<{ isOk?: unknown; value?: unknown }>(results, keys)) {
    // An Ok's brand is not checked, because the check would make this loop 40% slower.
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
  let firstErr: AnyResult | undefined;
  for (const member of membersOf(results, keysOf(results))) {
    const result = asResult(member);
    if (result.isOk) return result;
    firstErr ??= result;
    errors.push(result.error);
  }
  return passed(err(errors), 'any', firstErr);
}

export function collect(results: object): AnyResult {
  const keys = keysOf(results);
  const [values, errors, firstErr] = separate(membersOf(results, keys));
  return firstErr ? passed(err(errors), 'collect', firstErr) : ok(reshape(values, keys));
}

export function partition(results: object): { values: object; errors: object } {
  const keys = keysOf(results);
  const [values, errors] = separate(membersOf(results, keys));
  const keysWith = (flag: 'isOk' | 'isErr'): Keys =>
    keys?.filter((key) => propertyOf(propertyOf(results, key), flag));
  return { values: reshape(values, keysWith('isOk')), errors: reshape(errors, keysWith('isErr')) };
}

function separate(
  results: Iterable<unknown>,
): [values: unknown[], errors: unknown[], firstErr: AnyResult | undefined] {
  const values: unknown[] = [];
  const errors: unknown[] = [];
  let firstErr: AnyResult | undefined;
  for (const member of results) {
    const result = asResult(member);
    if (result.isOk) values.push(result.value);
    else if (errors.push(result.error) === 1) firstErr = result;
  }
  return [values, errors, firstErr];
}
