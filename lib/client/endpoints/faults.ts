// What a client that is generated with `--faults` runs on.
import type { AsyncResult } from '../../core/index.js';
import { tryInternal } from '../../core/internal.js';
import { ValidationError, type Fault, type FaultCategory } from '../../faults/index.js';
import { schemaOf } from '../../faults/internal.js';
import { ignore } from '../../support/ignore.js';
import { isRecord } from '../../support/is-record.js';
import { propertyOf } from '../../support/property.js';
import type { SchemaVerdict, StandardSchema } from '../../support/standard-schema.js';
import { ResponseError } from '../errors/response-error.js';
import { hasType, type TypeSchema } from './has-type.js';

/** The JSON Schemas of an error body that stands for a fault. The generator writes them. */
export interface FaultBody {
  /** The members that become the fault's fields. */
  readonly fields: object;
  /** The other members, including the constant `code`. */
  readonly envelope: object;
  /** The schemas that the two refer to. */
  readonly definitions?: object;
}

/** A `FaultBody` as the generator really writes it. */
interface Schemas {
  readonly fields: Exclude<TypeSchema, boolean>;
  readonly envelope: TypeSchema;
  readonly definitions?: Readonly<Record<string, TypeSchema>>;
}

/** A class that is defined with `fields: faultFields(…)`. */
type GeneratedFault = new (fields: unknown, options: object) => Fault;

/** The key under which a schema of fields keeps its `FaultBody`. */
const BODY = Symbol.for('twotrack.faultBody');

const CATEGORIES: Readonly<Partial<Record<number, FaultCategory>>> = {
  401: 'unauthorized',
  403: 'forbidden',
  404: 'notFound',
  408: 'timeout',
  409: 'conflict',
  410: 'notFound',
  422: 'businessRule',
  429: 'rateLimit',
  503: 'unavailable',
  504: 'timeout',
};

/** The `errors` member of a problem: messages by field. */
const FIELD_ERRORS: TypeSchema = {
  type: 'object',
  additionalProperties: { type: 'array', items: { type: 'string' } },
};

/** Returns the category of a fault that another server sent with this status. */
export function categoryOfStatus(status: number): FaultCategory {
  return CATEGORIES[status] ?? (status >= 500 ? 'upstream' : 'general');
}

/**
 * Returns the schema of a generated fault's fields. Generated code calls it. The schema is also a
 * Standard JSON Schema, so a route that passes the fault on can list it in its own document.
 */
export function faultFields<Fields>(body: FaultBody): StandardSchema<Fields> {
  // Cast: the public type leaves the keywords to the generator.
  const { fields, definitions } = body as Schemas;
  const validate = (value: unknown): SchemaVerdict<Fields> => {
    const picked = isRecord(value) ? pick(value, fields) : value;
    // Cast: the generator derived `Fields` from the same schema.
    if (hasType(picked, fields, definitions)) return { value: picked as Fields };
    return { issues: [{ message: 'The fields do not have the types that the document declares' }] };
  };
  const convert = (): object =>
    structuredClone({ ...fields, ...(definitions && { $defs: definitions }) });
  const jsonSchema = { input: convert, output: convert };
  const standard = { version: 1, vendor: 'twotrack', validate, jsonSchema } as const;
  const schema = { '~standard': standard, [BODY]: body };
  return schema;
}

/**
 * Replaces a call's `Response` error by the first generated fault whose schema the body fits.
 * Generated code calls it, with the classes by status, by range such as `4XX`, and as `default`.
 */
export function withFaults<Value, Failure>(
  result: AsyncResult<Value, Failure>,
  classes: Readonly<Record<string, readonly { readonly code: string }[]>>,
): AsyncResult<Value, Failure> {
  const restore = (error: unknown): unknown => {
    if (!ResponseError.is(error) || error.status < 400) return error;
    const { status, text, body } = error;
    const declared = classes[status] ?? classes[`${Math.floor(status / 100)}XX`] ?? classes.default;
    if (!declared || !isRecord(body)) return error;
    // The schemas describe the JSON, and not what the client's own codec makes of it.
    const json = tryInternal((): unknown => JSON.parse(text), ignore).value ?? body;
    for (const faultClass of declared) {
      // Cast: the generator lists only classes that it defined with `faultFields`.
      const { fields, envelope, definitions } = propertyOf(schemaOf(faultClass), BODY) as Schemas;
      if (hasType(json, { allOf: [envelope, fields] }, definitions))
        // Cast: as above.
        return faultOf(faultClass as unknown as GeneratedFault, pick(body, fields), body, error);
    }
    return error;
  };
  // Cast: the generated `Failure` includes the classes.
  return result.mapErr(restore) as AsyncResult<Value, Failure>;
}

function faultOf(
  FaultClass: GeneratedFault,
  fields: object,
  { detail, message, title, errors }: Record<string, unknown>,
  cause: ResponseError,
): Fault {
  const { status, retryAfter } = cause;
  const fault = new FaultClass(fields, {
    message: [detail, message, title].find((text) => text && typeof text === 'string'),
    cause,
    // Only a `ValidationError` takes this option.
    issues: isFieldErrors(errors) ? ValidationError.fromFields(errors).issues : [],
  });
  // A class that is declared under several statuses leaves its category to the response.
  const category = fault.category === 'general' ? categoryOfStatus(status) : fault.category;
  return Object.assign(
    fault,
    fault.httpStatus !== status && { httpStatus: status },
    retryAfter !== undefined && !('retryAfter' in fields) && { retryAfter },
    { category },
  );
}

function isFieldErrors(errors: unknown): errors is Record<string, string[]> {
  return hasType(errors, FIELD_ERRORS);
}

/** Returns the members of a body that a schema declares. */
function pick(body: object, { properties = {} }: Schemas['fields']): object {
  return Object.fromEntries(
    Object.entries(body).filter(
      ([name, value]) => value !== undefined && Object.hasOwn(properties, name),
    ),
  );
}
