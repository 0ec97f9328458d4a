import type { ApiDefinition, Endpoint } from '../client/index.js';
import type { Api, Operation, Parameter } from './model.js';

// The plain data that `createCaller` runs on, for generated clients and MCP tools alike. What has
// its default value is left out, to keep generated code short.

/** Where a call's input holds the parameters of each location. */
export const GROUPS = {
  path: 'path',
  query: 'query',
  header: 'headers',
  cookie: 'cookies',
} as const satisfies Record<Parameter['in'], string>;

export function definitionOf({ server, securitySchemes }: Api): ApiDefinition {
  const variables = [...(server?.variables ?? [])].map(
    ([name, variable]) => [name, variable.default] as const,
  );
  const schemes = [...securitySchemes].map(
    ([name, scheme]) =>
      [
        name,
        scheme.type === 'apiKey'
          ? { type: scheme.type, in: scheme.in, name: scheme.name }
          : { type: scheme.type },
      ] as const,
  );
  return {
    ...(server && { server: server.url }),
    ...(variables.length > 0 && { serverVariables: Object.fromEntries(variables) }),
    ...(schemes.length > 0 && { securitySchemes: Object.fromEntries(schemes) }),
  };
}

export function endpointOf(operation: Operation): Endpoint {
  const { method, path, server, body, responses, security } = operation;
  const successes = responses
    .filter(({ isSuccess }) => isSuccess)
    .flatMap(({ contents }) => contents);
  const accept = [...new Set(successes.map(({ mediaType }) => mediaType))];
  const encodings = encodingsOf(operation);
  return {
    method,
    path,
    ...(server !== undefined && { server }),
    ...(Object.keys(encodings).length > 0 && { encodings }),
    ...(body && body.mediaType !== 'application/json' && { contentType: body.mediaType }),
    ...(accept.length > 0 && { accept }),
    ...(security.some((names) => names.length > 0) && { security }),
  };
}

function encodingsOf({ parameters, body }: Operation): NonNullable<Endpoint['encodings']> {
  const groups = Object.entries(GROUPS).map(([location, group]) => ({
    group,
    entries: parameters
      .filter((one) => one.in === location)
      .map(({ name, encoding }) => [name, encoding] as const),
  }));
  return Object.fromEntries(
    [...groups, { group: 'body', entries: [...(body?.fields ?? [])] }].flatMap(
      ({ group, entries }) => {
        const unusual = entries.filter(([, encoding]) => Object.keys(encoding).length > 0);
        return unusual.length > 0 ? [[group, Object.fromEntries(unusual)]] : [];
      },
    ),
  );
}
