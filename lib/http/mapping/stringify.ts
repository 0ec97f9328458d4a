import { Fault } from '../../faults/index.js';
import { originals } from '../../support/originals.js';
import { statusOf, statusOfCategory } from './statuses.js';

/** How the JSON of an error marks itself. */
const ERROR_MARK = '"$type":"';

/** A body as JSON, without the internals of any error that it holds. */
export function stringify(body: unknown, exposeInternals: boolean | undefined): string {
  // Cast: the declaration overlooks that a function or a symbol has no JSON.
  const text = JSON.stringify(body) as string | undefined;
  if (text === undefined) throw new TypeError(`A ${typeof body} cannot be sent as JSON`);
  // A replacer is several times slower, so only the rare body with an error in it pays for one.
  return exposeInternals || !text.includes(ERROR_MARK)
    ? text
    : JSON.stringify(body, withoutInternals);
}

function withoutInternals(this: Record<string, unknown>, key: string, value: unknown): unknown {
  if (typeof value !== 'object' || !value || !('$type' in value)) return value;
  const json: Record<string, unknown> = value;
  const { $type, code, category, name } = json;
  if ($type === 'Error' && ('message' in json || originals.has(json)))
    return { $type, name, message: '' };
  if ($type !== 'Fault' || typeof category !== 'string') return value;
  // A fault's `httpStatus` is not in its JSON, so the fault itself is asked where it is at hand.
  const original = originals.get(json) ?? this[key];
  const status = Fault.is(original) ? statusOf(original) : statusOfCategory(category);
  return status < 500
    ? { ...json, cause: undefined, meta: undefined }
    : { $type, code, category, message: code };
}
