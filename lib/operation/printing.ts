import { withoutUndefined } from '../support/without-undefined.js';
import type { AnyOperation } from './types.js';

/** The key under which Node, Deno and Bun look for an object's custom inspect function. */
export const INSPECT: unique symbol = Symbol.for('nodejs.util.inspect.custom');

/** Formats an Operation for the console, without empty members, repeated members or `[Getter]`. */
export function inspectOperation(
  this: AnyOperation,
  depth: number | null,
  options: object,
  inspect: (value: unknown, options: object) => string,
): string {
  const { isOk, value, errors, successes, message, status, props } = this;
  const members = withoutUndefined({
    isOk,
    value,
    errors: isOk ? undefined : errors,
    successes: successes.length > 0 ? successes : undefined,
    message,
    status,
    props: Object.keys(props).length > 0 ? props : undefined,
  });
  return `Operation ${inspect(members, { ...options, depth })}`;
}
