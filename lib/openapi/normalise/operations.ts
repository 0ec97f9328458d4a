import type { Api, Operation } from '../model.js';
import { bodyOf, responsesOf } from './contents.js';
import { parametersOf } from './parameters.js';
import type { Place } from './place.js';
import type { SchemaReader } from './schemas/reader.js';
import type { SchemaWriter } from './schemas/writer.js';
import { securityOf } from './security.js';
import type { Route } from './selection.js';
import { departingUrl, serverOf } from './servers.js';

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
  const parameters = parametersOf(route, credentials, schemas);
  const body = bodyOf(route, schemas);
  const server = departingUrl(serverOf(operation) ?? serverOf(pathItem), api.server);
  return {
    ...(id !== undefined && { id }),
    method,
    path,
    ...(summary && { summary }),
    ...pathItem.described(),
    ...operation.described(),
    deprecated: operation.flag('deprecated'),
    tags,
    parameters,
    ...(body && { body }),
    responses: responsesOf(route, schemas),
    security,
    ...(server !== undefined && { server }),
  };
}

export function withFinalSchemas(operation: Operation, writer: SchemaWriter): Operation {
  const { parameters, body, responses } = operation;
  return {
    ...operation,
    parameters: parameters.map((one) => ({ ...one, schema: writer.write(one.schema, 'input') })),
    ...(body &&
      body.kind !== 'binary' && {
        body: {
          ...body,
          schema: writer.write(body.schema, 'input', body.kind === 'multipart' ? 'parts' : 'text'),
        },
      }),
    responses: responses.map((response) => ({
      ...response,
      contents: response.contents.map((one) =>
        one.kind === 'binary' ? one : { ...one, schema: writer.write(one.schema, 'output') },
      ),
    })),
  };
}
