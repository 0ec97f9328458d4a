import { isHttpToken } from '../../support/http-token.js';
import type { Parameter, RequestBody, SecurityScheme } from '../model.js';
import { examplesOf, requestOf } from './contents.js';
import { styleOf } from './encodings.js';
import type { Place } from './place.js';
import type { SchemaReader } from './schemas/reader.js';
import type { Route } from './selection.js';
import { PLACEHOLDER } from './servers.js';

const LOCATIONS = ['path', 'query', 'header', 'cookie'] as const;

/** OpenAPI says to ignore the first two, and `fetch` works the others out. */
const IMPLIED_HEADERS = /^(accept|content-type|content-length|host)$/i;
const AUTHORIZATION = 'header authorization';

/** `credentials` are the schemes that the operation asks for: what they send is no parameter. */
export function parametersOf(
  { path, pathItem, operation }: Route,
  credentials: readonly SecurityScheme[],
  schemas: SchemaReader,
): Parameter[] {
  // A fragment is never sent.
  const placeholders = new Set(
    [...path.replace(/#.*/s, '').matchAll(PLACEHOLDER)].map(([, name = '']) => name),
  );

  const merged = new Map<string, { place: Place; name: string; in: Parameter['in'] }>();
  for (const item of [pathItem, operation].flatMap((owner) => owner.get('parameters').items())) {
    const place = item.follow();
    const name = place.text('name');
    const declared = place.text('in')?.toLowerCase();
    const location = LOCATIONS.find((one) => one === declared);
    if (declared === 'querystring') continue;
    if (!name || !location) item.warn('ignored, as it lacks a name or a known location');
    else if (location === 'path' && !placeholders.has(name))
      item.warn(`ignored, as the path has no {${name}}`);
    else if (location === 'header' && !isHttpToken(name))
      item.warn('ignored, as no header can have its name');
    else if (location !== 'header' || !IMPLIED_HEADERS.test(name))
      merged.set(keyOf({ name, in: location }), { place, name, in: location });
  }
  for (const scheme of credentials)
    merged.delete(scheme.type === 'apiKey' ? keyOf(scheme) : AUTHORIZATION);

  const parameters = [...merged.values()].map((one) =>
    parameterOf(one.place, one.name, one.in, schemas),
  );
  for (const name of placeholders) {
    if (merged.has(keyOf({ name, in: 'path' }))) continue;
    operation.warn(`{${name}} has no parameter, and is taken as a string`);
    const schema = { type: 'string' } as const;
    parameters.push({
      name,
      in: 'path',
      required: true,
      deprecated: false,
      schema,
      examples: [],
      encoding: {},
    });
  }
  return parameters;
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
