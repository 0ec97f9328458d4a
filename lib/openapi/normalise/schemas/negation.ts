import { isRecord } from '../../../support/is-record.js';
import type { Place } from '../place.js';
import { isList } from '../values.js';
import { constrains, type Draft, type DraftObject } from './draft.js';

const HARMLESS = /^(title|description|examples?|x-(?!nullable$).*)$/;
const KEPT = /^(type|enum|required|pattern|(min|max)(imum|Length|Items|Properties))$/;

/**
 * The schema under a `not`, if it can be kept exactly. Elsewhere a lost or repaired keyword only
 * allows more, but here it would refuse valid values.
 */
export function negationOf(place: Place, read: (place: Place) => Draft): Draft | undefined {
  if (typeof place.value === 'boolean') return place.value;
  // What has a reference is never exact, and reading it would bring in a schema that nothing uses.
  if (!isPlain(place.value, 0)) return undefined;
  const draft = read(place);
  return isExact(place.value, draft) ? draft : undefined;
}

function isPlain(raw: unknown, depth: number): boolean {
  if (!isRecord(raw) || depth > 3) return false;
  return Object.entries(raw).every(([key, value]) =>
    key === 'anyOf'
      ? isList(value) && value.every((branch) => isPlain(branch, depth + 1))
      : key === 'const' || KEPT.test(key) || HARMLESS.test(key),
  );
}

function isExact(raw: unknown, draft: Draft | undefined): boolean {
  if (!isRecord(raw) || typeof draft !== 'object' || draft.nullable) return false;
  const keys = Object.keys(raw).filter((key) => !HARMLESS.test(key));
  if (keys.length === 0) return !constrains(draft);
  const branches = isList(raw.anyOf) ? raw.anyOf : [];
  return (
    keys.every((key) => isUnrepaired(key, raw[key], draft)) &&
    branches.every((branch, index) => isExact(branch, draft.anyOf?.[index]))
  );
}

function isUnrepaired(key: string, written: unknown, draft: DraftObject): boolean {
  if (key === 'const') return isUnrepaired('enum', [written], draft);
  if (key === 'anyOf') return key in draft;
  const before = [written].flat();
  const after = [Reflect.get(draft, key)].flat();
  return before.length === after.length && before.every((item, index) => item === after[index]);
}
