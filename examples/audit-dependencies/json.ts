import { readFile } from 'node:fs/promises';
import { AsyncResult, Fault, Maybe } from 'twotrack';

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
    .mapTry((bytes): unknown => JSON.parse(decode(bytes)), unreadable)
    .ensure(isObject, () => new Unreadable(`${file} is unreadable: it is not a JSON object`));
}

/** A field of an unknown value, if it has one. */
export const field = (value: unknown, key: string): Maybe<unknown> =>
  Maybe.from<unknown>(Reflect.get(Object(value), key));

/** A field of an unknown value, if it holds text. */
export const text = (value: unknown, key: string): Maybe<string> =>
  field(value, key).filter((found) => typeof found === 'string');

export const isObject = (value: unknown): value is object =>
  Object.prototype.toString.call(value) === '[object Object]';

/** Windows tools may save a file as UTF-16, or with a byte-order mark, which TextDecoder drops. */
function decode(bytes: Buffer): string {
  const encodings: Record<string, string> = { fffe: 'utf-16le', feff: 'utf-16be' };
  return new TextDecoder(encodings[bytes.toString('hex', 0, 2)]).decode(bytes);
}
