// Writes OpenAPI responses in the form that `@fastify/swagger` reads from a route's schema.
import type { FastifySchema } from 'fastify';
import type { FaultResponse } from '../http/index.js';
import { isRecord } from '../support/is-record.js';
import { propertyOf } from '../support/property.js';

/** `@fastify/swagger` writes no content for this schema. */
const NO_CONTENT = { type: 'null' };

/** Returns a copy of a route's schema that has the faults' responses beside its own. */
export function withFaultResponses(
  schema: FastifySchema | undefined,
  responses: Record<string, FaultResponse>,
): FastifySchema {
  // `@fastify/swagger` documents a 200 for a route without responses, which must not get lost.
  const own = isRecord(schema?.response) ? schema.response : { 200: NO_CONTENT };
  const produces = propertyOf(schema, 'produces');
  const mediaTypes = Array.isArray(produces) ? produces.map(String) : ['application/json'];
  const response = { ...own };
  for (const [status, added] of Object.entries(responses))
    response[status] = merge(added, own[status] ?? NO_CONTENT, mediaTypes);
  return { ...schema, response };
}

/** Merges the faults' response with the route's own for the same status. */
function merge(added: FaultResponse, own: unknown, mediaTypes: string[]): object {
  const {
    headers: ownHeaders,
    'x-response-description': responseDescription,
    ...body
  } = isRecord(own) ? own : {};

  const content: Record<string, unknown> = { ...added.content };
  for (const [type, media] of Object.entries(contentOf(body, mediaTypes))) {
    const schemas = [added.content?.[type]?.schema, propertyOf(media, 'schema')];
    content[type] = schemas.every(Boolean)
      ? { ...Object(media), schema: { anyOf: schemas } }
      : media;
  }
  const headers: Record<string, unknown> = isRecord(ownHeaders) ? { ...ownHeaders } : {};
  const ownNames = Object.keys(headers).map((name) => name.toLowerCase());
  for (const [name, { description, schema }] of Object.entries(added.headers ?? {}))
    if (!ownNames.includes(name.toLowerCase())) headers[name] = { ...schema, description };

  return {
    description: responseDescription ?? body.description ?? added.description,
    ...(Object.keys(headers).length > 0 && { headers }),
    ...(Object.keys(content).length > 0 ? { content } : NO_CONTENT),
  };
}

/** Returns a route's own response by media type. It is either in that form, or a bare schema. */
function contentOf(body: Record<string, unknown>, mediaTypes: string[]): Record<string, unknown> {
  if (isRecord(body.content)) return body.content;
  if (body.type === 'null') return {};
  return Object.fromEntries(mediaTypes.map((type) => [type, { schema: body }]));
}
