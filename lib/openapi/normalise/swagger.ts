import { isRecord } from '../../support/is-record.js';
import type { Place } from './place.js';
import { isMethod } from './selection.js';
import { asText } from './values.js';

// Swagger 2.0 is read through a view in the shape of OpenAPI 3.0. The view is made of the
// document's own places, so its references hold and every warning points into the user's file.

const DELIMITERS = new Map([
  ['csv', ','],
  ['ssv', ' '],
  ['tsv', '\t'],
  ['pipes', '|'],
]);
const [FORM, MULTIPART] = ['application/x-www-form-urlencoded', 'multipart/form-data'];

export function asOpenApi(root: Place): Place {
  const securitySchemes = mapped(root.get('securityDefinitions'), (scheme) =>
    scheme.text('type') === 'basic' ? changed(scheme, { type: 'http', scheme: 'basic' }) : scheme,
  );
  return changed(root, {
    servers: serversOf(root, root.get('schemes')),
    components: { schemas: root.get('definitions'), securitySchemes },
    paths: mapped(root.get('paths'), (pathItem) =>
      mapped(pathItem, (member, key) => {
        if (key === 'parameters') return [];
        return isMethod(key) ? operationOf(member, pathItem, root) : member;
      }),
    ),
  });
}

function serversOf(root: Place, declared: Place): object[] {
  const host = root.text('host');
  const basePath = root.text('basePath') ?? '';
  if (!host) return basePath ? [{ url: basePath }] : [];
  const schemes = textsOf(declared).map((scheme) => scheme.toLowerCase());
  const isLocal = /^(localhost|127\.[\d.]+|\[::1\])(:|$)/.test(host);
  const hasHttp = schemes.includes('http') || schemes.includes('https');
  const isPlain = schemes.length > 0 ? !schemes.includes(hasHttp ? 'https' : 'wss') : isLocal;
  if (schemes.length > 0 && !hasHttp)
    declared.warn(`only http and https can be called, so calls use ${isPlain ? 'http' : 'https'}`);
  return [{ url: `${isPlain ? 'http' : 'https'}://${host}${basePath.replace(/^(?!\/|$)/, '/')}` }];
}

function operationOf(operation: Place, pathItem: Place, root: Place): Place {
  const typesOf = (key: string): string[] => {
    const types = textsOf((operation.child(key).exists ? operation : root).get(key));
    return types.length > 0 ? types : ['application/json'];
  };
  const all = [pathItem, operation]
    .flatMap((owner) => owner.get('parameters').items())
    .map((item) => item.follow());
  const located = (location: string): Place[] => all.filter((one) => one.text('in') === location);
  const [body, fields] = [located('body').at(-1), located('formData')];
  if (body)
    for (const field of fields) field.warn('ignored, as the operation has a body parameter');

  const contentOf = (owner: Place, types: readonly string[]): object =>
    Object.fromEntries(
      types.map((type) => [
        type,
        owner.holding({
          schema: owner.child('schema'),
          example: owner.get('examples').child(type),
        }),
      ]),
    );
  return changed(operation, {
    ...ownServersOf(operation.get('schemes'), root),
    parameters: all
      .filter((one) => !['body', 'formData'].includes(one.text('in') ?? ''))
      .map((one) => changed(one, { schema: schemaOf(one), ...styleOf(one) })),
    requestBody: body
      ? changed(body, { content: contentOf(body, typesOf('consumes')) })
      : formOf(fields, typesOf('consumes')),
    responses: mapped(operation.get('responses'), (response) =>
      response.child('schema').exists
        ? changed(response, { content: contentOf(response, typesOf('produces')) })
        : response,
    ),
  });
}

/** An operation's schemes replace the document's. */
function ownServersOf(schemes: Place, root: Place): object {
  if (textsOf(schemes).length === 0) return {};
  if (root.text('host')) return { servers: serversOf(root, schemes) };
  schemes.warn('ignored, as the document has no host; the base URL decides the scheme');
  return {};
}

function formOf(fields: readonly Place[], consumes: readonly string[]): Place | undefined {
  const byName = new Map(fields.map((field) => [field.text('name') ?? '', field]));
  const each = (change: (field: Place) => unknown): object =>
    Object.fromEntries([...byName].map(([name, field]) => [name, change(field)]));
  const required = [...byName].filter(([, field]) => field.flag('required')).map(([name]) => name);
  const hasFile = fields.some((field) =>
    [field, field.get('items')].some((one) => one.text('type') === 'file'),
  );
  const isMultipart = hasFile || (consumes.includes(MULTIPART) && !consumes.includes(FORM));
  const properties = each((field) => changed(schemaOf(field), field.described()));
  const media = { schema: { type: 'object', properties, required }, encoding: each(styleOf) };
  return fields[0]?.holding({
    required: required.length > 0,
    content: { [isMultipart ? MULTIPART : FORM]: media },
  });
}

/** A parameter has the keywords of its schema among its own. */
function schemaOf(parameter: Place): Place {
  const { value } = parameter;
  if (!isRecord(value) || value.type === undefined) return parameter.child('schema');
  const { required: _required, description: _description, ...keywords } = value;
  return parameter.holding(keywords);
}

function styleOf(parameter: Place): object {
  const isRepeated =
    parameter.text('collectionFormat') === 'multi' &&
    ['query', 'formData'].includes(parameter.text('in') ?? '');
  const delimiters: string[] = [];
  const seen = new Set<unknown>();
  for (let list = parameter; list.text('type') === 'array'; list = list.get('items')) {
    if (seen.has(list.value)) break;
    seen.add(list.value);
    delimiters.push(list === parameter && isRepeated ? ',' : delimiterOf(list));
  }
  if (delimiters.length <= (isRepeated ? 1 : 0)) return {};
  return { explode: isRepeated, 'x-delimiters': delimiters };
}

function delimiterOf(list: Place): string {
  const delimiter = DELIMITERS.get(list.text('collectionFormat') ?? 'csv');
  if (!delimiter)
    list.child('collectionFormat').warn('not a format for this list, so commas separate its items');
  return delimiter ?? ',';
}

function changed(place: Place, changes: object): Place {
  return isRecord(place.value) ? place.holding({ ...place.value, ...changes }) : place;
}

function mapped(place: Place, change: (member: Place, key: string) => unknown): Place {
  if (!isRecord(place.value)) return place;
  const entries = place
    .entries()
    .map(
      ([key, member]) =>
        [key, key.startsWith('x-') ? member : change(member.follow(), key)] as const,
    );
  return place.holding(Object.fromEntries(entries));
}

function textsOf(list: Place): string[] {
  return list.items().flatMap(({ value }) => asText(value) ?? []);
}
