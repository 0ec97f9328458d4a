import { Maybe, Result, type AsyncResult } from '../core/index.js';
import { ParseError, type ValidationError } from '../faults/index.js';
import { decode } from './decode.js';
import type { StandardSchema } from '../support/standard-schema.js';
import { validate, validateAsync } from './validate.js';

/** Parses JSON text, or its bytes in UTF-8 or UTF-16; a byte-order mark is fine. */
export function parseJson(text: string | Uint8Array): Result<unknown, ParseError>;
/** Parses JSON and checks it against a schema. */
export function parseJson<Output = unknown>(
  text: string | Uint8Array,
  schema: StandardSchema<Output> | undefined,
): Result<Output, ParseError | ValidationError>;
export function parseJson(
  text: string | Uint8Array,
  schema?: StandardSchema,
): Result<unknown, ParseError | ValidationError> {
  const parsed = ArrayBuffer.isView(text) ? decode(text).andThen(parseText) : parseText(text);
  return schema ? parsed.andThen((data) => validate(schema, data)) : parsed;
}

/** Parses JSON and checks it against a schema that may be async, as all of Yup's are. */
export function parseJsonAsync<Output>(
  text: string | Uint8Array,
  schema: StandardSchema<Output>,
): AsyncResult<Output, ParseError | ValidationError> {
  return parseJson(text).andThenAsync((data) => validateAsync(schema, data));
}

/** Reads an own property of unknown data; None when it is missing or `null`. */
export function prop(json: unknown, key: PropertyKey): Maybe<unknown>;
/** Reads an own property of unknown data; None also when the type guard refuses it. */
export function prop<T>(
  json: unknown,
  key: PropertyKey,
  guard: ((value: unknown) => value is T) & { readonly '~standard'?: never },
): Maybe<NonNullable<T>>;
/** Reads an own property of unknown data; None also when the schema refuses it. */
export function prop<Output = unknown>(
  json: unknown,
  key: PropertyKey,
  schema: StandardSchema<Output> | undefined,
): Maybe<NonNullable<Output>>;
export function prop(
  json: unknown,
  key: PropertyKey,
  check?: StandardSchema | ((value: unknown) => boolean),
): Maybe<unknown> {
  if (typeof json !== 'object' || !json || !Object.hasOwn(json, key)) return Maybe.none();
  const value: unknown = Reflect.get(json, key);
  if (!check) return Maybe.from(value);
  // A schema may be a function too, as arktype's are.
  return isSchema(check) ? validate(check, value).toMaybe() : Maybe.from(value).filter(check);
}

function isSchema(check: object): check is StandardSchema {
  return Boolean(Reflect.get(check, '~standard'));
}

function parseText(text: unknown): Result<unknown, ParseError> {
  // `JSON.parse` would turn it into text first, and so accept `null` or a number.
  if (typeof text !== 'string') return invalid(`expected text, got ${typeof text}`);
  try {
    return Result.ok<unknown>(JSON.parse(text.startsWith('\uFEFF') ? text.slice(1) : text));
  } catch (cause) {
    if (text.trim() === '') return invalid('the text is empty', cause);
    if (text.slice(0, 4).includes('\0')) {
      return invalid('the text looks like UTF-16 read as UTF-8; pass the bytes instead', cause);
    }
    // Cast: given a string, `JSON.parse` throws only errors.
    return invalid((cause as Error).message, cause);
  }
}

function invalid(reason: string, cause?: unknown): Result<never, ParseError> {
  return Result.err(new ParseError(`Invalid JSON: ${reason}`, { cause }));
}
