import { Result } from '../../core/index.js';
import { DocumentError } from '../document-error.js';
import { toPointer } from './pointer.js';

export const MAX_MEBIBYTES = 128;
export const MAX_BYTES = MAX_MEBIBYTES * 1024 * 1024;
export const MAX_FILES = 50_000;
export const MAX_DEPTH = 200;
export const MAX_VALUES = 5_000_000;
export const REMOTE_SECONDS = 30;

export const TOO_MANY_VALUES = `holds more than ${MAX_VALUES.toLocaleString('en')} values`;
export const TOO_DEEP = `is nested more than ${MAX_DEPTH} levels deep`;

/** A place this deep is cut short, as its start is enough to find it. */
const KEYS_SHOWN = 8;

/**
 * Refuses data that is too deep or too large for the later steps. Like them, it meets a shared value
 * once for each use, so a few lines of YAML aliases count as all that they stand for.
 */
export function checkLimits(data: unknown, file: string): Result<void, DocumentError> {
  const ancestors: object[] = [];
  const keys: string[] = [];
  let values = 0;
  let characters = 0;

  function findExcess(value: unknown): string | undefined {
    if (++values > MAX_VALUES) return `${TOO_MANY_VALUES}, with aliases expanded`;
    if (typeof value === 'string') characters += value.length;
    if (characters > MAX_BYTES) return `is larger than ${MAX_MEBIBYTES} MiB, with aliases expanded`;
    if (typeof value !== 'object' || value === null) return undefined;
    if (ancestors.length === MAX_DEPTH) {
      return ancestors.includes(value)
        ? 'contains itself; write recursion as a $ref to a schema'
        : TOO_DEEP;
    }

    ancestors.push(value);
    // `Object.keys` would make a string of every index of a long array.
    for (const key of Array.isArray(value) ? value.keys() : Object.keys(value)) {
      if (typeof key === 'string') characters += key.length;
      // Cast: the key is one of the value's own.
      const excess = findExcess((value as Record<string, unknown>)[key]);
      if (excess === undefined) continue;
      keys.unshift(String(key));
      return excess;
    }
    ancestors.pop();
    return undefined;
  }

  const excess = findExcess(data);
  if (excess === undefined) return Result.ok();
  const place = file + toPointer(keys.slice(0, KEYS_SHOWN));
  return Result.err(new DocumentError(`The document ${excess}.`, { place }));
}
