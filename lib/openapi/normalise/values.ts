import { MAX_DEPTH } from './limits.js';

export type Writable<T> = { -readonly [Key in keyof T]: T[Key] };

export function isList(value: unknown): value is readonly unknown[] {
  return Array.isArray(value);
}

/** YAML reads an unquoted `1` or `true` as something else than the text that was meant. */
export function asText(value: unknown): string | undefined {
  if (typeof value === 'string') return value;
  return typeof value === 'number' || typeof value === 'boolean' ? String(value) : undefined;
}

/** Whether `JSON.stringify` writes the value as it is, within the limit of depth. */
export function isJson(value: unknown, depth = 0): boolean {
  if (typeof value === 'number') return Number.isFinite(value);
  if (typeof value !== 'object') return typeof value === 'string' || typeof value === 'boolean';
  if (value === null) return true;
  return depth < MAX_DEPTH && Object.values(value).every((item) => isJson(item, depth + 1));
}

export function unique<T>(items: Iterable<T>): T[] {
  return [...new Set(items)];
}

/** The cache's value for a key, computed on first use. */
export function cached<Key, Value>(cache: Map<Key, Value>, key: Key, compute: () => Value): Value {
  // Cast: the key is there, though its value may be `undefined`.
  if (cache.has(key)) return cache.get(key) as Value;
  const value = compute();
  cache.set(key, value);
  return value;
}
