import type { ApiDefinition, Encoding, Endpoint } from '../client/index.js';
import type { Reading } from '../client/internal.js';
import { itemsOfType } from '../support/media-types.js';
import type {
  Api,
  Operation,
  Parameter,
  Response,
  ResponseContent,
  Schema,
  Server,
} from './model.js';
import { unique } from './normalise/values.js';

// The plain data that `createCaller` runs on, for generated clients and MCP tools alike. What has
// its default value is left out, to keep generated code short.

/** Where a call's input holds the parameters of each location. */
export const GROUPS = {
  path: 'path',
  query: 'query',
  header: 'headers',
  cookie: 'cookies',
} as const satisfies Record<Parameter['in'], string>;

type Encodings = Iterable<readonly [string, Encoding]>;

export function definitionOf({ server, securitySchemes, sendsAllAuth }: Api): ApiDefinition {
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
    ...addressOf(server),
    ...(schemes.length > 0 && { securitySchemes: Object.fromEntries(schemes) }),
    ...(sendsAllAuth && { sendsAllAuth }),
  };
}

export function endpointOf(operation: Operation): Endpoint {
  const { method, path, sentPath, server, parameters, querystring, body, responses, security } =
    operation;
  const successes = responses.filter(({ isSuccess }) => isSuccess);
  const accept = unique(
    successes.flatMap(({ contents }) => contents.map(({ mediaType }) => mediaType)),
  );
  const groups = Object.entries(GROUPS).map(([location, group]): [string, Encodings] => [
    group,
    parameters.filter((one) => one.in === location).map(({ name, encoding }) => [name, encoding]),
  ]);
  return {
    method,
    ...(method !== method.toUpperCase() && { keepsMethodCase: true }),
    path,
    ...(sentPath !== undefined && { sentPath }),
    ...addressOf(server),
    ...encodingsOf({
      ...Object.fromEntries(groups),
      ...(querystring && { query: querystring.fields }),
      body: body?.fields ?? [],
    }),
    ...(querystring && { queryType: querystring.mediaType }),
    ...(body && body.mediaType !== 'application/json' && { contentType: body.mediaType }),
    ...(body?.kind === 'form' && { objectsAsJson: true }),
    ...(body?.upload && {
      upload: { contentType: body.upload.mediaType, ...encodingsOf({ body: body.upload.fields }) },
    }),
    ...(accept.length > 0 && { accept }),
    ...answersOf(successes),
    ...eventsOf(successes),
    ...((operation.isPublic || security.flat().length > 0) && { security }),
  };
}

/** All that a response offers, the usual first. */
export function offersOf({ contents, alternatives }: Response): ResponseContent[] {
  return [...contents, ...alternatives];
}

/** The schemas of a success under a media type if it offers that, and else under its usual ones. */
export function schemasUnder(success: Response, mediaType?: string): Schema[] {
  const chosen = offersOf(success).filter((offer) => offer.mediaType === mediaType);
  return (chosen.length > 0 ? chosen : success.contents).map(({ schema }) => schema);
}

/** The schemas of a stream's items, or `undefined` if no stream of that kind is offered. */
export function itemSchemasOf(
  offers: readonly ResponseContent[],
  kind: 'events' | 'lines',
): Schema[] | undefined {
  const streams = offers.filter(({ mediaType }) => itemsOfType(mediaType) === kind);
  return streams.length > 0 ? streams.flatMap(({ item }) => item ?? []) : undefined;
}

function addressOf(server: Server | undefined): Pick<Endpoint, 'server' | 'serverVariables'> {
  const variables = [...(server?.variables ?? [])].map(
    ([name, variable]) => [name, variable.default] as const,
  );
  return {
    ...(server && { server: server.url }),
    ...(variables.length > 0 && { serverVariables: Object.fromEntries(variables) }),
  };
}

function eventsOf(successes: readonly Response[]): Pick<Endpoint, 'eventsAsJson' | 'exceptEvents'> {
  const stream = successes
    .flatMap(offersOf)
    .find(({ mediaType, item }) => itemsOfType(mediaType) === 'events' && item !== undefined);
  const { areJson = stream !== undefined, except } = stream?.mixedEvents ?? {};
  return { ...(areJson && { eventsAsJson: true }), ...(except && { exceptEvents: except }) };
}

function answersOf(successes: readonly Response[]): Pick<Endpoint, 'answers'> {
  const isPlain = ({ contents, alternatives }: Response): boolean =>
    alternatives.length === 0 && contents.every((content) => readingOf(content) === 'json');
  if (successes.every(isPlain)) return {};
  const readingsOf = (response: Response): Record<string, Reading> =>
    Object.fromEntries(offersOf(response).map((offer) => [offer.mediaType, readingOf(offer)]));
  return { answers: Object.fromEntries(successes.map((one) => [one.status, readingsOf(one)])) };
}

function readingOf({ kind, types }: ResponseContent): Reading {
  if (kind !== 'json') return kind === 'binary' ? 'blob' : 'text';
  if (!types) return 'any';
  return types.includes('string') ? types : 'json';
}

function encodingsOf(groups: Readonly<Record<string, Encodings>>): Pick<Endpoint, 'encodings'> {
  const entries = Object.entries(groups).flatMap(([group, encodings]) => {
    const unusual = [...encodings].filter(([, encoding]) => Object.keys(encoding).length > 0);
    return unusual.length > 0 ? [[group, Object.fromEntries(unusual)] as const] : [];
  });
  return entries.length > 0 ? { encodings: Object.fromEntries(entries) } : {};
}
