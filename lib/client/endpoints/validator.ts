// What a client that is generated with `--validate` runs on.
import { Result } from '../../core/index.js';
import type { ValidationIssue } from '../../faults/index.js';
import { describe } from '../../faults/internal.js';
import { validate } from '../../parse/index.js';
import { keysOfPointer } from '../../support/json-pointer.js';
import type { StandardSchema } from '../../support/standard-schema.js';
import { DecodeError } from '../errors/decode-error.js';
import type { ClientResponse } from '../exchange.js';
import type { JsonCodec } from '../options.js';
import { describeRequest } from '../request/describe-request.js';
import { DEFINITIONS } from './has-type.js';
import type { Endpoint } from './types.js';

/** The JSON Schemas of one endpoint's successes. */
export interface EndpointSchemas {
  /** The body's schema by status, `2XX` or `default`. */
  readonly statuses: Readonly<Record<string, unknown>>;
  /** The same for each media type that a call can ask for, where there are several. */
  readonly accept?: Readonly<Record<string, EndpointSchemas['statuses']>>;
  /** The schema of a server-sent event's data. */
  readonly events?: unknown;
  /** The schema of a line of JSON. */
  readonly lines?: unknown;
}

/** The JSON Schemas of an API's successes. The generator writes them. */
export interface ApiSchemas {
  /** Each endpoint's schemas, under a key such as `GET /pets/{id}`. */
  readonly endpoints: Readonly<Record<string, EndpointSchemas>>;
  /** The schemas that those refer to. */
  readonly definitions: object;
}

/** One error of `@cfworker/json-schema`. */
export interface SchemaError {
  /** The keyword that failed. */
  readonly keyword: string;
  /** The JSON pointer to that keyword, as a URI fragment. */
  readonly keywordLocation: string;
  /** The JSON pointer to the value, as a URI fragment. */
  readonly instanceLocation: string;
  /** What is wrong. */
  readonly error: string;
}

/** The `validate` function of `@cfworker/json-schema`. */
export type ValidateJson = (
  value: unknown,
  schema: never,
  draft: '2020-12',
  lookup: never,
) => { readonly errors: readonly SchemaError[] };

/** Checks the successes of a generated client. `createCaller` takes it. */
export interface Validator {
  /** Returns the schema of a stream's items, if the endpoint declares one. */
  readonly items: (
    endpoint: Endpoint,
    as: 'events' | 'lines',
    json: JsonCodec,
  ) => StandardSchema | undefined;
  /** Returns an error if the response's body does not fit its schema. */
  readonly check: (
    response: ClientResponse,
    endpoint: Endpoint,
    accept: string | undefined,
    json: JsonCodec,
  ) => DecodeError | undefined;
}

/** The errors of these keywords only say that an inner schema failed. */
const WRAPPER = /^(\$ref|allOf|if|items|prefixItems|properties|(pattern|additional)Properties)$/;

/** The generator writes `else` for the constants that rule a union's branch out. */
const RULED_OUT = /\/anyOf\/\d+\/else\//;

/**
 * Creates the validator of a generated client. Generated code imports `@cfworker/json-schema` and
 * passes its `validate`, so that this package does not depend on it.
 */
export function createValidator(validateJson: ValidateJson, schemas: ApiSchemas): Validator {
  // With a ready lookup, the validator skips its own pass over every schema.
  const lookup = Object.fromEntries(
    Object.entries(schemas.definitions).map(([name, schema]) => [DEFINITIONS + name, schema]),
  );
  const schemasOf = ({ method, path }: Endpoint): EndpointSchemas | undefined =>
    schemas.endpoints[`${method} ${path}`];

  const issueOf = (
    value: unknown,
    schema: unknown,
    json: JsonCodec,
  ): ValidationIssue | undefined => {
    if (value === undefined) return { path: [], message: 'The body is empty.' };
    try {
      // The schemas describe the JSON, and not the bigints or dates that a codec makes of it.
      const plain: unknown = json === JSON ? value : JSON.parse(json.stringify(value) ?? '');
      // Cast: these types belong to the validator's package.
      return bestIssueOf(validateJson(plain, schema as never, '2020-12', lookup as never).errors);
    } catch (thrown) {
      return { path: [], message: `The body could not be validated: ${describe(thrown)}` };
    }
  };
  const standardOf = (schema: unknown, json: JsonCodec): StandardSchema => ({
    '~standard': {
      version: 1,
      validate(value) {
        const issue = issueOf(value, schema, json);
        return issue ? { issues: [issue] } : { value };
      },
    },
  });

  return {
    items(endpoint, as, json) {
      const schema = schemasOf(endpoint)?.[as];
      return schema === undefined ? undefined : standardOf(schema, json);
    },
    check(response, endpoint, accept, json) {
      const { status, url, body } = response;
      const schema = bodySchemaOf(schemasOf(endpoint), status, accept);
      // A redirect is a success only because the caller chose not to follow it.
      if (schema === true || status >= 300 || body instanceof Blob) return undefined;
      const { error: cause } = validate(standardOf(schema, json), body);
      if (!cause) return undefined;

      const request = describeRequest({ method: endpoint.method, url: url ?? endpoint.path });
      const options = { status, headers: response.headers, text: textOf(body, json), cause };
      return new DecodeError(`${request} answered ${status}: ${describe(cause)}`, options);
    },
  };
}

/** A status that the document does not declare may have the body of any that it does. */
function bodySchemaOf(schemas: EndpointSchemas | undefined, status: number, accept = ''): unknown {
  if (!schemas) return true;
  const statuses = schemas.accept?.[accept] ?? schemas.statuses;
  const declared = statuses[status] ?? statuses['2XX'] ?? statuses.default;
  if (declared !== undefined) return declared;
  const anyOf = Object.values(statuses);
  return anyOf.includes(true) || { anyOf };
}

/** Returns the most specific error. A union has errors for every branch, and most are beside the point. */
function bestIssueOf(errors: readonly SchemaError[]): ValidationIssue | undefined {
  if (errors.length === 0) return undefined;
  const { instanceLocation, error } = errors.reduce((best, next) =>
    rankOf(next) > rankOf(best) ? next : best,
  );
  const path = keysOfPointer(decodeURIComponent(instanceLocation));
  return {
    path: path.map((key) => (/^(0|[1-9]\d{0,8})$/.test(key) ? Number(key) : key)),
    message: error,
  };
}

/** A deeper error ranks higher. At one depth, a branch of another type says less than its union. */
function rankOf({ keyword, keywordLocation, instanceLocation }: SchemaError): number {
  if (WRAPPER.test(keyword) || RULED_OUT.test(keywordLocation)) return 0;
  return (
    instanceLocation.split('/').length * 3 + (keyword === 'type' ? 0 : keyword === 'anyOf' ? 1 : 2)
  );
}

/** The received text is gone by now, so the body is written again. That fails for a very deep one. */
function textOf(body: unknown, json: JsonCodec): string {
  return typeof body === 'string' ? body : (Result.try(() => json.stringify(body)).value ?? '');
}
