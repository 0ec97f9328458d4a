import { isError } from './is-error.js';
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
 * an error or an array of them, and whatever those hold. Other objects pass through unread.
 */
export function toJson(value: unknown): unknown {
  if (typeof value !== 'object' || value === null) return value;
  if (ancestors.includes(value)) return '[Circular]';
  if (ancestors.length >= MAX_DEPTH) return '[Too deep]';

  if (Array.isArray(value)) return within(value, () => value.map(toJson));
  if (isError(value)) {
    // Cast: a fault has `toJSON`, and a native error may have a `code`.
    const error = value as Error & { code?: unknown; toJSON(): unknown };
    const { name, message, code, cause } = error;
    return kindOf(error) === 'Fault'
      ? error.toJSON()
      : fieldsToJson(error, { $type: 'Error', name, message, code, cause });
  }
  return ancestors.some(isError) && !('toJSON' in value) ? fieldsToJson(value, value) : value;
}

function within<T>(owner: object, write: () => T): T {
  ancestors.push(owner);
  try {
    return write();
  } finally {
    ancestors.pop();
  }
}
