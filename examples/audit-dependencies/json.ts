import { readFile } from 'node:fs/promises';
import { AsyncResult, Fault, type Maybe } from 'twotrack';
import { parseJson, prop } from 'twotrack/parse';

export class Missing extends Fault.define('Missing', { category: 'notFound' }) {}
export class Unreadable extends Fault.define('Unreadable') {}

/** Reads a JSON object. The type lists each way in which that can fail. */
export function readJson(file: string): AsyncResult<object, Missing | Unreadable> {
  const unreadable = (cause: unknown) => {
    const reason = text(cause, 'message').unwrapOr('unknown cause').replace(/\s+/g, ' ');
    return new Unreadable(`${file} is unreadable: ${reason}`, { cause });
  };

  return AsyncResult.fromPromise(readFile(file), (cause) =>
    text(cause, 'code').contains('ENOENT') ? new Missing(`${file} is missing`) : unreadable(cause),
  )
    .andThen((bytes) => parseJson(bytes).mapErr(unreadable))
    .ensure(isObject, () => new Unreadable(`${file} is unreadable: it is not a JSON object`));
}

/** A field of an unknown value, if it holds text. */
export const text = (value: unknown, key: string): Maybe<string> =>
  prop(value, key).filter((found) => typeof found === 'string');

export const isObject = (value: unknown): value is object =>
  Object.prototype.toString.call(value) === '[object Object]';
