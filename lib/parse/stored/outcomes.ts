import { Maybe, Result } from '../../core/index.js';
import { ParseError, type ValidationError } from '../../faults/index.js';
import { isRecord } from '../../support/is-record.js';
import type { Uninferred } from '../../support/uninferred.js';
import { parseJson } from '../json.js';
import type { StandardSchema } from '../../support/standard-schema.js';
import { validate } from '../validate.js';
import { FaultClasses, type RevivableFault } from './fault-classes.js';
import { revive } from './revive.js';

/** What `parseResult` knows about the payloads. */
export interface ParseResultOptions<T = unknown, E = unknown> {
  /** The schema of the value. */
  readonly ok?: StandardSchema<T> | undefined;
  /** The schema of the error, which sees faults after they are revived. */
  readonly err?: StandardSchema<E> | undefined;
  /** The classes that faults come back as, beside the built-in ones. */
  readonly faults?: readonly RevivableFault[] | undefined;
}

const JSON_KEYS = ['ok', 'err'];
/** `structuredClone` leaves only a Result's field, and never makes text. */
const DATA_KEYS = [...JSON_KEYS, 'value', 'error'];

/**
 * Brings back a Result from its JSON, as text or parsed, or from a `structuredClone` of it.
 *
 * @example
 * ```ts
 * const user = parseResult(text, { ok: User, faults: [UserNotFound] });
 * ```
 */
export function parseResult<T = unknown, E = unknown>(
  input: unknown,
  options?: ParseResultOptions<T, E>,
): Result<Uninferred<T>, Uninferred<E> | ParseError | ValidationError>;
export function parseResult(
  input: unknown,
  { ok, err, faults = [] }: ParseResultOptions = {},
): Result<unknown, unknown> {
  const classes = new FaultClasses(faults);
  return toData(input)
    .andThen((data) => open(data, isText(input) ? JSON_KEYS : DATA_KEYS))
    .andThen(([key, payload]) => {
      // Only among errors is a fault's shape proof enough: a value may well be data about one.
      const revived = revive(payload, key === 'error' ? 'cloned' : 'marked', classes);
      return key === 'ok' || key === 'value'
        ? revived.andThen((value) => check(ok, value))
        : revived.andThen((error) => check(err, error)).andThen(Result.err);
    });
}

/** Brings back a Maybe from its JSON, as text or parsed. Unreadable input is an error, not None. */
export function parseMaybe(input: unknown): Result<Maybe<unknown>, ParseError>;
/** Brings back a Maybe from its JSON, and checks the value, if there is one, against a schema. */
export function parseMaybe<T = unknown>(
  input: unknown,
  schema: StandardSchema<T> | undefined,
): Result<Maybe<NonNullable<T>>, ParseError | ValidationError>;
export function parseMaybe(
  input: unknown,
  schema?: StandardSchema,
): Result<Maybe<unknown>, ParseError | ValidationError> {
  return toData(input)
    .andThen((data) => revive(data, 'marked', new FaultClasses([])))
    .andThen((value) => check(value === null || value === undefined ? undefined : schema, value))
    .map(Maybe.from);
}

function isText(input: unknown): input is string | Uint8Array {
  return typeof input === 'string' || ArrayBuffer.isView(input);
}

function toData(input: unknown): Result<unknown, ParseError> {
  return isText(input) ? parseJson(input) : Result.ok(input);
}

/** The only entry of an envelope. One with more, like `{ ok: false, error }`, is not ours. */
function open(data: unknown, keys: readonly string[]): Result<[string, unknown], ParseError> {
  const entries = isRecord(data) ? Object.entries(data) : [];
  const [entry] = entries;
  if (entry && entries.length === 1 && keys.includes(entry[0])) return Result.ok(entry);

  const found = isRecord(data) ? describeKeys(entries.map(([key]) => key)) : describeType(data);
  return Result.err(new ParseError(`Not a Result: expected one key, "ok" or "err", got ${found}`));
}

function describeKeys(keys: readonly string[]): string {
  if (keys.length === 0) return 'no keys';
  const shown = keys.slice(0, 3).map((key) => JSON.stringify(key));
  return shown.join(', ') + (keys.length > shown.length ? ' and more' : '');
}

function describeType(data: unknown): string {
  if (data === null || data === undefined) return String(data);
  return Array.isArray(data) ? 'an array' : `a ${typeof data}`;
}

function check(
  schema: StandardSchema | undefined,
  payload: unknown,
): Result<unknown, ValidationError> {
  if (!schema) return Result.ok(payload);
  const checked = validate(schema, payload);
  if (checked.isOk || payload !== null) return checked;
  // `undefined` is written as `null`, and only the schema knows which of the two it was.
  const unit = validate(schema, undefined);
  return unit.isOk ? unit : checked;
}
