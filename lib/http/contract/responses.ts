import { phraseOfStatus } from '../../support/status-phrases.js';
import type { Profile } from '../options.js';
import type { JsonSchema } from './json-schema.js';
import type { ListedFault } from './listing.js';
import { toOpenApi30 } from './openapi-3.0.js';
import { problemSchemaOf } from './problem-schema.js';
import { sampleOf, sendSample, type SentError } from './sample.js';

/** An OpenAPI Response Object for the faults that share a status. */
export interface FaultResponse {
  /** The name of the status, and the faults' codes. */
  description: string;
  /** The headers that are sent with this status. */
  headers?: Record<string, { description: string; schema: object }>;
  /** The schema of the body, by media type. It is absent if a mapper sends no body. */
  content?: Record<string, { schema: object }>;
}

/** The profile that the route responds with, and the document's version. */
export interface ProblemResponsesOptions extends Profile {
  /** The document's version, such as `'3.0.3'`. The default is 3.1. */
  readonly openapi?: string | undefined;
}

/**
 * Returns an OpenAPI `responses` object with the problem of each fault, under its status.
 *
 * @example
 * ```ts
 * const responses = { 200: { description: 'The user' }, ...problemResponses([NotFoundError]) };
 * ```
 */
export function problemResponses(
  faults: readonly ListedFault[],
  { openapi, ...profile }: ProblemResponsesOptions = {},
): Record<string, FaultResponse> {
  return responsesFor(
    faults.map((listed) => sendSample(sampleOf(listed), profile)),
    openapi,
  );
}

/** Returns the `responses` object for errors whose responses are known. */
export function responsesFor(
  errors: readonly SentError[],
  openapi = '3.1',
): Record<string, FaultResponse> {
  if (!/^3\.\d/.test(openapi))
    throw new RangeError(`Expected an OpenAPI version of 3.0 or later, got ${openapi}`);
  const inDialect = /^3\.0/.test(openapi) ? toOpenApi30 : (schema: JsonSchema) => schema;

  const responses: Record<string, FaultResponse> = {};
  for (const status of new Set(errors.map((error) => error.status))) {
    const sharing = errors.filter((error) => error.status === status);
    const codes = new Set(sharing.map(({ code }) => code));
    const response: FaultResponse = {
      description: `${phraseOfStatus(status)}: ${[...codes].join(', ')}`,
      ...headersFor(status),
    };
    for (const type of new Set(sharing.flatMap(({ mediaType }) => mediaType ?? []))) {
      // Nothing is known about an envelope, or about the body of a mapper.
      const schema =
        type === PROBLEM ? unionOf(sharing.filter(({ mediaType }) => mediaType === type)) : {};
      response.content = { ...response.content, [type]: { schema: inDialect(schema) } };
    }
    responses[status] = response;
  }
  // The responses share constants, which a YAML writer would turn into anchors.
  // Cast: a copy has the type of its original.
  return JSON.parse(JSON.stringify(responses)) as typeof responses;
}

const PROBLEM = 'application/problem+json';

function unionOf(errors: readonly SentError[]): JsonSchema {
  const distinct = new Map(errors.map(problemSchemaOf).map((one) => [JSON.stringify(one), one]));
  const schemas = [...distinct.values()];
  const [first, second] = schemas;
  if (first && !second) return first;
  // A problem may fit two schemas that have one code, which `oneOf` would refuse.
  const isExclusive = new Set(errors.map(({ code }) => code)).size === schemas.length;
  return { [isExclusive ? 'oneOf' : 'anyOf']: schemas };
}

function headersFor(status: number): Pick<FaultResponse, 'headers'> {
  if (status === 401) {
    const description = 'How to authenticate.';
    return { headers: { 'WWW-Authenticate': { description, schema: { type: 'string' } } } };
  }
  if (status !== 429 && status !== 503) return {};
  const description = 'The seconds to wait before trying again, if they are known.';
  return { headers: { 'Retry-After': { description, schema: { type: 'integer' } } } };
}
