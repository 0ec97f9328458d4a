// Just enough of OpenAPI's structure to tell a `$ref` from an example that has a key of that name.

type ObjectKind =
  | 'document'
  | 'components'
  | 'paths'
  | 'pathItem'
  | 'operation'
  | 'callback'
  | 'parameter'
  | 'requestBody'
  | 'responses'
  | 'response'
  | 'mediaType'
  | 'encoding'
  | 'schema'
  | 'discriminator'
  | 'securityScheme'
  | 'example'
  | 'link'
  | 'other';

/** `{ each }` is a list, or a map whose keys the author chooses. A `value` has no parts to visit. */
export type Kind = ObjectKind | 'value' | { readonly each: Kind };

/** `data` is the author's own, and holds no references. */
type Fields = Readonly<Record<string, Kind | 'data'>>;

const all = (kind: Kind | 'data', keys: string): Fields =>
  Object.fromEntries(keys.split(' ').map((key) => [key, kind]));

const schemas: Kind = { each: 'schema' };
const parameters: Kind = { each: 'parameter' };
const content: Kind = { each: 'mediaType' };
const examples: Kind = { each: 'example' };
const links: Kind = { each: 'link' };
const callbacks: Kind = { each: 'callback' };
const pathItems: Kind = { each: 'pathItem' };

/** `*` stands for every other key but extensions. Headers count as parameters. */
const structure: Readonly<Partial<Record<ObjectKind, Fields>>> = {
  document: {
    paths: 'paths',
    webhooks: pathItems,
    components: 'components',
    // The components of Swagger 2.0.
    definitions: schemas,
    parameters,
    responses: { each: 'response' },
    '*': 'other',
  },
  components: {
    schemas,
    parameters,
    headers: parameters,
    responses: { each: 'response' },
    requestBodies: { each: 'requestBody' },
    securitySchemes: { each: 'securityScheme' },
    examples,
    links,
    callbacks,
    pathItems,
    mediaTypes: content,
    '*': 'data',
  },
  paths: { '*': 'pathItem' },
  callback: { '*': 'pathItem' },
  pathItem: {
    ...all('operation', 'get put post delete options head patch trace query'),
    additionalOperations: { each: 'operation' },
    parameters,
  },
  operation: { parameters, requestBody: 'requestBody', responses: 'responses', callbacks },
  parameter: {
    ...all('schema', 'schema items'),
    default: 'data',
    content,
    examples,
    example: 'data',
  },
  requestBody: { content },
  responses: { '*': 'response' },
  response: { content, headers: parameters, links, schema: 'schema', examples: 'data' },
  mediaType: {
    ...all('schema', 'schema itemSchema'),
    examples,
    example: 'data',
    encoding: { each: 'encoding' },
  },
  encoding: { headers: parameters },
  schema: {
    ...all(schemas, 'allOf anyOf oneOf prefixItems'),
    ...all(schemas, 'properties patternProperties dependentSchemas $defs definitions'),
    ...all('schema', 'items additionalItems unevaluatedItems contains contentSchema'),
    ...all('schema', 'additionalProperties unevaluatedProperties propertyNames not if then else'),
    ...all('value', 'enum required type title description format pattern'),
    discriminator: 'discriminator',
    '*': 'data',
  },
  example: all('data', 'value dataValue'),
  link: { '*': 'data' },
};

/** What a key of a node holds. */
export function kindOfChild(parent: Kind, key: string): Kind | 'data' {
  if (typeof parent === 'object') return parent.each;
  if (parent === 'value' || key.startsWith('x-')) return 'data';
  const fields = structure[parent] ?? {};
  return fields[Object.hasOwn(fields, key) ? key : '*'] ?? 'other';
}

const referable: readonly Kind[] = [
  'schema',
  'parameter',
  'requestBody',
  'response',
  'securityScheme',
  'example',
  'link',
  'callback',
];

/** Whether a `$ref` of this kind stays one. Any other gives way to what it names. */
export const isReferable = (kind: Kind): boolean => referable.includes(kind);
