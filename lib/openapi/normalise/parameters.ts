import { isHttpToken } from '../../support/http-token.js';
import type { Parameter, RequestBody, SecurityScheme } from '../model.js';
import { examplesOf, requestOf } from './contents.js';
import { styleOf } from './encodings.js';
import { withoutQueryParameters } from './path-query.js';
import type { Place } from './place.js';
import type { SchemaReader } from './schemas/reader.js';
import type { Route } from './selection.js';
import { PLACEHOLDER } from './servers.js';
import { warnOfUnwrittenValue } from './unsupported.js';

const LOCATIONS = ['path', 'query', 'header', 'cookie'] as const;

/** OpenAPI 3 says to ignore the first two, and `fetch` works the others out. */
const IMPLIED_HEADERS = /^(accept|content-type|content-length|host)$/i;
const AUTHORIZATION = 'header authorization';

/** A parameter of the document, before its schema is read. */
interface Declaration extends Pick<Parameter, 'name' | 'in'> {
  /** Where the operation or its path lists it. */
  readonly item: Place;
  readonly place: Place;
}

/** `credentials` are the schemes that the operation asks for: what they send is no parameter. */
export function parametersOf(
  route: Route,
  credentials: readonly SecurityScheme[],
  schemas: SchemaReader,
): { parameters: Parameter[]; sentPath: string } {
  const { operation } = route;
  const merged = declarationsIn(route);
  const secrets = credentials.map((one) => (one.type === 'apiKey' ? keyOf(one) : AUTHORIZATION));
  const inQuery = (name: string): boolean =>
    merged.has(`query ${name}`) || secrets.includes(`query ${name}`);
  const { path, expanded } = withoutQueryParameters(
    route.path,
    {
      inPath: (name) => merged.has(`path ${name}`),
      inQuery,
      isRequiredInQuery: (name) => merged.get(`query ${name}`)?.place.flag('required') ?? false,
    },
    operation,
  );
  // A fragment is never sent.
  const placeholders = new Set(
    [...path.replace(/#.*/s, '').matchAll(PLACEHOLDER)].map(([, name = '']) => name),
  );

  const parameters = [...merged].flatMap(([key, { item, place, name, in: location }]) => {
    if (secrets.includes(key)) return [];
    if (location !== 'path' || placeholders.has(name))
      return parameterOf(place, name, location, schemas);
    item.warn(`ignored, as the path has no {${name}}`);
    return [];
  });
  const assume = (name: string, location: Parameter['in']): void => {
    operation.warn(`{${name}} has no parameter, and is taken as a string`);
    parameters.push({
      name,
      in: location,
      required: location === 'path',
      deprecated: false,
      schema: { type: 'string' },
      examples: [],
      encoding: {},
    });
  };
  for (const name of placeholders) if (!merged.has(`path ${name}`)) assume(name, 'path');
  for (const name of new Set(expanded)) if (!inQuery(name)) assume(name, 'query');
  return { parameters, sentPath: path };
}

/** The path's parameters and the operation's own, which override them, by `keyOf`. */
function declarationsIn({ pathItem, operation }: Route): Map<string, Declaration> {
  const merged = new Map<string, Declaration>();
  for (const item of [pathItem, operation].flatMap((owner) => owner.get('parameters').items())) {
    const place = item.follow();
    const name = place.text('name');
    const declared = place.text('in')?.toLowerCase();
    const location = LOCATIONS.find((one) => one === declared);
    if (declared === 'querystring') continue;
    if (!name || !location) item.warn('ignored, as it lacks a name or a known location');
    else if (location === 'header' && !isHttpToken(name))
      item.warn('ignored, as no header can have its name');
    else if (location !== 'header' || !IMPLIED_HEADERS.test(name))
      merged.set(keyOf({ name, in: location }), { item, place, name, in: location });
    else if (item.isSwagger || /^host$/i.test(name))
      item.warn(`ignored, as the client sets the ${name} header itself`);
  }
  return merged;
}

/** The parameter of OpenAPI 3.2 that stands for the whole query. */
export function querystringOf(
  { pathItem, operation }: Route,
  schemas: SchemaReader,
): RequestBody | undefined {
  const place = [pathItem, operation]
    .flatMap((owner) => owner.get('parameters').items())
    .map((item) => item.follow())
    .findLast((parameter) => parameter.text('in')?.toLowerCase() === 'querystring');
  const query = place && requestOf(place, schemas);
  if (query?.kind === 'form' || query?.kind === 'json') return query;
  place?.warn('ignored, as it is neither a form nor JSON');
  return undefined;
}

function keyOf({ name, in: location }: Pick<Parameter, 'name' | 'in'>): string {
  return `${location} ${location === 'header' ? name.toLowerCase() : name}`;
}

function parameterOf(
  place: Place,
  name: string,
  location: Parameter['in'],
  schemas: SchemaReader,
): Parameter {
  const [content] = place.child('schema').exists ? [] : place.get('content').entries();
  const schema = (content?.[1].follow() ?? place).child('schema');
  if (content) warnOfUnwrittenValue(content[1], content[0], [schema], 'in the default style');
  return {
    name,
    in: location,
    // The client or a handler may bring the authorization.
    required:
      location === 'path' ||
      (place.flag('required') && keyOf({ name, in: location }) !== AUTHORIZATION),
    deprecated: place.flag('deprecated'),
    ...place.described(),
    schema: schema.exists || content ? schemas.read(schema) : { type: 'string' },
    examples: examplesOf(place),
    encoding: content ? { contentType: content[0] } : styleOf(place, location),
  };
}
