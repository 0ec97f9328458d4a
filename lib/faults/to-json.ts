import { isError } from '../support/is-error.js';
import { kindOf } from './kind.js';

/** Well inside what `JSON.stringify` can nest before it overflows the stack. */
const MAX_DEPTH = 256;

/** The objects being written. Module state, because a subclass's `toJSON` cannot pass it along. */
const ancestors: object[] = [];

/** Writes the defined `fields` that stand for `owner`. */
export function fieldsToJson(owner: object, fields: object): Record<string, unknown> {
  return within(owner, () =>
    Object.fromEntries(
      Object.entries(fields)
        .filter(([, field]) => field !== undefined)
        .map(([key, field]) => [key, toJson(field)]),
    ),
  );
}

/**
 * Rewrites the errors that `JSON.stringify` would turn into `{}` or choke on: a payload that is
 * an error or an array of them, and whatever those hold. Other plain data passes through unread.
 */
export function toJson(value: unknown): unknown {
  // `JSON.stringify` would drop these two together with their key.
  if (typeof value === 'symbol') return String(value);
  if (typeof value === 'function') return undefined;
  if (typeof value !== 'object' || !value) return value;
  if (ancestors.includes(value)) return '[Circular]';
  if (ancestors.length >= MAX_DEPTH) return '[Too deep]';

  if (Array.isArray(value)) return within(value, () => value.map(toJson));
  // Cast: any object can be asked for these properties.
  const object = value as { code?: unknown; toJSON?: () => unknown };
  if (isError(value) && kindOf(value) !== 'Fault') {
    const { name, message, cause } = value;
    return fieldsToJson(value, { $type: 'Error', name, message, code: object.code, cause });
  }
  // Called here, while the ancestors are known, since it may lead back to one of them.
  if (typeof object.toJSON === 'function') return object.toJSON();
  return ancestors.some(isError) ? fieldsToJson(value, value) : value;
}

function within<T>(owner: object, write: () => T): T {
  ancestors.push(owner);
  try {
    return write();
  } finally {
    ancestors.pop();
  }
}
