import type { FastifySchema, RouteOptions } from 'fastify';
import { responsesFor } from '../http/internal.js';
import { propertyOf } from '../support/property.js';
import { errorsOfRoute } from './route-errors.js';
import { withFaultResponses } from './response-schemas.js';

/** What a `transform` of `@fastify/swagger` returns. */
export interface DocumentedRoute {
  /** The route's schema, as JSON Schema. */
  schema: FastifySchema;
  /** The route's path. */
  url: string;
}

/**
 * Makes a `transform` for `@fastify/swagger` that adds the `faults` of each route and of its guards
 * to the document. It calls `transform` first, if a type provider has one.
 *
 * @example
 * ```ts
 * const swaggerOptions = { openapi: { openapi: '3.1.0' }, transform: documentFaults() };
 * ```
 */
export function documentFaults<Input extends DocumentedRoute & { route: RouteOptions }>(
  transform?: (input: Input) => DocumentedRoute,
): (input: Input) => DocumentedRoute {
  return (input) => {
    const { route } = input;
    const transformed: Partial<DocumentedRoute> = transform?.(input) ?? {};
    const { schema = input.schema, url = input.url } = transformed;
    if (propertyOf(schema, 'hide')) return { schema, url };

    const errors = errorsOfRoute(route);
    if (errors.length === 0) return { schema, url };
    const document = propertyOf(input, 'openapiObject');
    if (!document) {
      throw new TypeError(
        'documentFaults needs OpenAPI 3, because Swagger 2.0 has no unions: give @fastify/swagger the option openapi',
      );
    }
    const hasBody = route.method !== 'HEAD';
    const responses = responsesFor(
      hasBody ? errors : errors.map((error) => ({ ...error, mediaType: undefined })),
      String(propertyOf(document, 'openapi')),
    );
    // The route's own schema stays as it is, since Fastify serialises with it.
    return { schema: withFaultResponses(schema, responses), url };
  };
}
