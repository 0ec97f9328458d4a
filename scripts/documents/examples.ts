import {
  declarationsOf,
  entriesOf,
  isHidden,
  isNode,
  listOf,
  nodeOf,
  operationsOf,
  partsOf,
  resolve,
  type Direction,
  type Node,
  type Operation,
} from './document.js';

export const KINDS = ['schema', 'request', 'response', 'discriminator'] as const;

/** Where a schema is used, in the document and in the generated code. */
interface Site {
  readonly kind: (typeof KINDS)[number];
  readonly direction: Direction;
  readonly place: string;
  readonly schema: unknown;
  /** The generated type, written with the helpers of `assignments.ts`. */
  readonly type: string;
}

export interface Example extends Site {
  readonly value: unknown;
}

/** The generated names of component schemas, and of operations by their route. */
export interface Names {
  readonly types: ReadonlyMap<string, string>;
  readonly methods: ReadonlyMap<string, string>;
}

const GROUPS: Node = { path: 'path', query: 'query', header: 'headers', cookie: 'cookies' };
const JSON_TYPE = /[/+]json\s*(;|$)/;

/** Every example that has a generated type to stand against, valid or not. */
export function examplesOf(document: Node, { types, methods }: Names): Example[] {
  const components = entriesOf(nodeOf(document.components).schemas).flatMap(([name, schema]) => {
    const type = types.get(name);
    if (type === undefined) return [];
    const site = { kind: 'schema', direction: 'response', place: name, schema } as const;
    return within(document, { ...site, type: `generated.${type}` });
  });
  const operations = operationsOf(document).flatMap((operation) => {
    const method = `Api[${JSON.stringify(methods.get(operation.route))}]`;
    return [
      ...ofParameters(document, operation, method),
      ...ofRequestBody(document, operation, method),
      ...ofResponses(document, operation, method),
    ];
  });
  return [...components, ...operations];
}

function ofParameters(document: Node, { route, parameters }: Operation, method: string): Example[] {
  return parameters.flatMap((parameter) => {
    const { name, schema } = parameter;
    // OpenAPI says to ignore these three.
    if (parameter.in === 'header' && /^(accept|content-type|authorization)$/i.test(String(name)))
      return [];
    if (schema === undefined) return [];
    const type = member(member(`Input<${method}>`, GROUPS[String(parameter.in)]), name);
    const place = `${route} ${String(name)}`;
    const site = { kind: 'request', direction: 'request', place, schema, type } as const;
    return at(document, site, givenIn(document, parameter));
  });
}

function ofRequestBody(document: Node, { route, node }: Operation, method: string): Example[] {
  const contents = entriesOf(resolve(document, node.requestBody).content);
  // The client sends one media type, and has a type for that one alone.
  const [sent] = [JSON_TYPE, /x-www-form-urlencoded/, /^multipart\//].flatMap((pattern) =>
    contents.filter(([mediaType]) => pattern.test(mediaType)),
  );
  if (sent === undefined) return [];
  const content = nodeOf(sent[1]);
  const commands = samplesOf(node).map(({ request }) => nodeOf(request).curl);
  const bodies = commands.flatMap((curl) => parsed(/ -d\s+'(.*)'/s.exec(String(curl))?.[1]));
  const site = { kind: 'request', direction: 'request', place: `${route} body` } as const;
  return at(
    document,
    { ...site, schema: content.schema, type: member(`Input<${method}>`, 'body') },
    [...givenIn(document, content), ...bodies],
  );
}

function ofResponses(document: Node, { route, node }: Operation, method: string): Example[] {
  if (route.startsWith('HEAD ')) return [];
  const responses = entriesOf(node.responses).filter(([status]) => /^[2-5]|^default$/.test(status));
  const statuses = responses.map(([status]) => status.toUpperCase());
  const success = statuses.find((status) => status.startsWith('2')) ?? 'DEFAULT';
  const samples = samplesOf(node).flatMap(({ response }) => parsed(response));

  return responses.flatMap(([key, response]) => {
    const status = key.toUpperCase();
    const type =
      status === success || status.startsWith('2')
        ? `Value<${method}>`
        : `ErrorBody<Failure<${method}>, ${statusFor(status, statuses)}>`;
    const site = { kind: 'response', direction: 'response', place: `${route} ${key}` } as const;
    return entriesOf(resolve(document, response).content)
      .filter(([mediaType]) => JSON_TYPE.test(mediaType))
      .flatMap(([, content]) =>
        at(document, { ...site, schema: nodeOf(content).schema, type }, [
          ...givenIn(document, nodeOf(content)),
          ...(status === success ? samples : []),
        ]),
      );
  });
}

/** An error status that a key of `responses` answers for. */
function statusFor(key: string, keys: readonly string[]): string {
  const keyOf = (status: string) =>
    [status, `${status.charAt(0)}XX`].find((it) => keys.includes(it)) ?? 'DEFAULT';
  const statuses = Array.from({ length: 300 }, (_, index) => String(300 + index));
  return statuses.find((status) => keyOf(status) === key) ?? 'never';
}

function at(document: Node, site: Site, values: readonly unknown[]): Example[] {
  return [...values.map((value) => ({ ...site, value })), ...within(document, site)];
}

/** The examples in a schema, at any depth. A `$ref` is not followed: its target has its own turn. */
function within(document: Node, site: Site, part = site.schema): Example[] {
  if (!isNode(part)) return [];
  const values = [
    ...('example' in part ? [part.example] : []),
    ...listOf(part.examples),
    ...parsed(nodeOf(part['x-oaiMeta']).example),
  ];
  const inside = (step: string, schema: unknown, type: string) =>
    within(document, { ...site, place: `${site.place}${step}`, schema, type });

  return [
    ...values.map((value) => ({ ...site, value })),
    ...discriminatorsOf(document, site, part),
    ...[part.allOf, part.anyOf, part.oneOf]
      .flatMap(listOf)
      .flatMap((branch) => within(document, site, branch)),
    ...entriesOf(part.properties)
      .filter(([, schema]) => !isHidden(document, schema, site.direction))
      .flatMap(([name, schema]) => inside(`.${name}`, schema, member(site.type, name))),
    ...inside('[]', part.items, `Item<${site.type}>`),
  ];
}

/** Few branches have an example, so each value that selects one counts as an example of its property. */
function discriminatorsOf(document: Node, site: Site, union: Node): Example[] {
  const { propertyName: name, mapping } = nodeOf(union.discriminator);
  if (typeof name !== 'string') return [];
  return [union.oneOf, union.anyOf].flatMap(listOf).flatMap((branch) => {
    const schema = { allOf: declarationsOf(partsOf(document, [branch], ['allOf']), name) };
    const declared = partsOf(document, [schema]).flatMap((part) =>
      'const' in part ? [part.const] : listOf(part.enum),
    );
    const mapped = entriesOf(mapping).filter(([, target]) => target === nodeOf(branch).$ref);
    return [...new Set(mapped.length > 0 ? mapped.map(([key]) => key) : declared)].map((value) => ({
      ...site,
      kind: 'discriminator' as const,
      place: `${site.place}.${name}`,
      type: member(site.type, name),
      schema,
      value,
    }));
  });
}

/** The examples of a parameter or a media type. */
function givenIn(document: Node, holder: Node): unknown[] {
  const named = entriesOf(holder.examples).map(([, example]) => resolve(document, example).value);
  return [holder.example, ...named].filter((value) => value !== undefined);
}

/** OpenAI's document keeps its examples in an extension, as text. */
function samplesOf(operation: Node): Node[] {
  return [nodeOf(operation['x-oaiMeta']).examples].flat().filter(isNode);
}

/** The value of a JSON text; none for prose, event streams and JSON with an ellipsis in it. */
function parsed(text: unknown): unknown[] {
  if (typeof text !== 'string') return isNode(text) ? [text] : [];
  try {
    return [JSON.parse(text)];
  } catch {
    return [];
  }
}

function member(type: string, name: unknown): string {
  return `Member<${type}, ${JSON.stringify(name)}>`;
}
