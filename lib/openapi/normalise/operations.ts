import type { Api, Operation, RequestBody, ResponseContent, Schema, Webhook } from '../model.js';
import { bodyOf, requestOf, responsesOf } from './contents.js';
import { parametersOf, querystringOf } from './parameters.js';
import type { Place } from './place.js';
import type { SchemaReader } from './schemas/reader.js';
import type { SchemaWriter } from './schemas/writer.js';
import { securityOf } from './security.js';
import { isForbidden, routesIn, type Route } from './selection.js';
import { departing, serverOf } from './servers.js';

/** Its schemas are drafts until `withFinalSchemas`, which needs all of them to have been read. */
export function operationOf(
  route: Route,
  root: Place,
  api: Pick<Api, 'server' | 'securitySchemes'>,
  schemas: SchemaReader,
): Operation {
  const { id, method, path, tags, operation, pathItem } = route;
  const summary = operation.text('summary') ?? pathItem.text('summary');
  const own = operation.get('security');
  const security = securityOf(own.exists ? own : root.get('security'), api.securitySchemes);
  const credentials = security.flat().flatMap((name) => api.securitySchemes.get(name) ?? []);
  const querystring = querystringOf(route, schemas);
  const { parameters: declared, sentPath } = parametersOf(route, credentials, schemas);
  const parameters = declared.filter((one) => !querystring || one.in !== 'query');
  if (parameters.length < declared.length)
    operation.warn('its query parameters are ignored, as it has a querystring parameter');
  if (isForbidden(method))
    operation.warn(`fetch refuses the method ${method}, so a call returns a Request error`);
  const body = bodyOf(route, schemas);
  const server = departing(serverOf(operation) ?? serverOf(pathItem), api.server);
  return {
    ...(id !== undefined && { id }),
    method,
    path,
    ...(sentPath !== path && { sentPath }),
    ...(summary && { summary }),
    ...pathItem.described(),
    ...operation.described(),
    deprecated: operation.flag('deprecated'),
    tags,
    parameters,
    ...(body && { body }),
    ...(querystring && { querystring }),
    responses: responsesOf(route, schemas),
    security,
    isPublic: own.exists && security.flat().length === 0,
    ...(server && { server }),
  };
}

/** The webhooks that have a body, with its schema as a draft. */
export function webhooksOf(root: Place, schemas: SchemaReader): Webhook[] {
  const routes = ['webhooks', 'x-webhooks'].flatMap((key) => routesIn(root.get(key)));
  return routes.flatMap(({ path, operation }) => {
    const body = requestOf(operation.get('requestBody'), schemas);
    return body ? [{ name: path, ...operation.described(), schema: body.schema }] : [];
  });
}

/** The schemas of all that a call sends. */
export function sentSchemasOf({ parameters, body, querystring }: Operation): Schema[] {
  return [...parameters, body, body?.upload, querystring].flatMap((one) => one?.schema ?? []);
}

export function withFinalSchemas(operation: Operation, writer: SchemaWriter): Operation {
  const { parameters, body, querystring, responses } = operation;
  const sent = (one: RequestBody): RequestBody => ({
    ...one,
    ...(one.kind !== 'binary' && {
      schema: writer.write(one.schema, 'input', one.kind === 'multipart' ? 'parts' : 'text'),
    }),
    ...(one.upload && { upload: sent(one.upload) }),
  });
  const received = (one: ResponseContent): ResponseContent => ({
    ...one,
    ...(one.kind !== 'binary' && { schema: writer.write(one.schema, 'output') }),
    ...(one.item !== undefined && { item: writer.write(one.item, 'output') }),
  });
  return {
    ...operation,
    parameters: parameters.map((one) => ({ ...one, schema: writer.write(one.schema, 'input') })),
    ...(body && { body: sent(body) }),
    ...(querystring && { querystring: sent(querystring) }),
    responses: responses.map((response) => ({
      ...response,
      contents: response.contents.map(received),
      alternatives: response.alternatives.map(received),
    })),
  };
}
