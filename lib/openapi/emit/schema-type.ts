import type { JsonType, Schema, SchemaObject } from '../model.js';
import { comment, indented, key, list, literal } from './text.js';

/** How a file names the types that it does not spell out. */
export interface Scope {
  readonly nameOf: (reference: string) => string;
  readonly blob: string;
}

/** A type as the members of a union, each as the members of an intersection. */
type Union = readonly (readonly string[])[];

/** Unlike `{}`, it refuses every property. */
export const EMPTY_OBJECT = '{ [key: string]: never }';

const UNKNOWN: Union = [['unknown']];

/** A union past this many characters gets a line for each member. */
const LONG_UNION = 80;

/** The TypeScript type of the values of any of the schemas. */
export function typeOf(
  schemas: readonly Schema[],
  scope: Scope,
  also: readonly string[] = [],
): string {
  return textOf(either([...schemas.map((schema) => unionOf(schema, scope)), ...also.map(only)]));
}

/** `head` and a type, which may start on the next line. */
export function annotated(head: string, type: string): string {
  return type.startsWith('\n') ? head + type : `${head} ${type}`;
}

/** The comment for a schema, or for a parameter that has one. */
export function commentOf(
  schema: Schema,
  own: Pick<SchemaObject, 'description' | 'deprecated'> = {},
): string {
  const {
    description,
    deprecated,
    default: fallback,
  }: SchemaObject = typeof schema === 'object' ? schema : {};
  return comment(own.description ?? description, [
    ...(fallback === undefined
      ? []
      : [['defaultValue', `\`${JSON.stringify(fallback)}\``] as const]),
    ...(own.deprecated || deprecated ? [['deprecated'] as const] : []),
  ]);
}

export function property(name: string, isRequired: boolean, type: string): string {
  return annotated(`${key(name)}${isRequired ? '' : '?'}:`, type);
}

export function objectOf(members: readonly string[]): string {
  return list('{', members, '}', ';');
}

function unionOf(schema: Schema, scope: Scope): Union {
  if (typeof schema === 'boolean') return schema ? UNKNOWN : [];
  const { $ref, allOf = [], anyOf } = schema;
  const others = [
    ...($ref === undefined ? [] : [only(scope.nameOf($ref))]),
    ...allOf.map((part) => unionOf(part, scope)),
    ...(anyOf ? [either(anyOf.map((branch) => unionOf(branch, scope)))] : []),
  ].filter((part) => part !== UNKNOWN);
  return both([...others, ownUnionOf(schema, others.length > 0, scope)]);
}

/** What a schema says by its own keywords. */
function ownUnionOf(schema: SchemaObject, hasOthers: boolean, scope: Scope): Union {
  if (schema.enum) return either(schema.enum.map((value) => only(literal(value))));
  const types = impliedTypesOf(schema);
  if (types.length === 0) return UNKNOWN;
  return either(
    types.map((type) => {
      if (type === 'array') return only(arrayOf(schema, scope));
      if (type === 'string' && schema.format === 'binary') return only(scope.blob);
      if (type !== 'object') return only(type === 'integer' ? 'number' : type);
      const members = membersOf(schema, scope);
      if (members.length > 0) return only(objectOf(members));
      // Beside other parts, an index signature would let any misspelt property through.
      if (hasOthers) return types.length === 1 ? UNKNOWN : only('object');
      return only(
        schema.additionalProperties === false ? EMPTY_OBJECT : '{ [key: string]: unknown }',
      );
    }),
  );
}

/** Documents often leave `type` out where the other keywords make it plain. */
export function impliedTypesOf(schema: SchemaObject): readonly JsonType[] {
  const { type, properties, required, additionalProperties, patternProperties } = schema;
  if (type) return [type].flat();
  if ((properties ?? required ?? patternProperties ?? additionalProperties) !== undefined)
    return ['object'];
  return (schema.prefixItems ?? schema.items) === undefined ? [] : ['array'];
}

function arrayOf(
  { items = true, prefixItems = [], minItems = 0, maxItems = Infinity }: SchemaObject,
  scope: Scope,
): string {
  const rest = `${grouped(unionOf(items, scope))}[]`;
  if (prefixItems.length === 0) return rest;
  const fixed = prefixItems
    .slice(0, maxItems)
    .map((item, index) => grouped(unionOf(item, scope)) + (index < minItems ? '' : '?'));
  return list(
    '[',
    items === false || maxItems <= fixed.length ? fixed : [...fixed, `...${rest}`],
    ']',
  );
}

function membersOf(schema: SchemaObject, scope: Scope): string[] {
  const { properties = {}, additionalProperties = false, patternProperties = {} } = schema;
  const required = new Set(schema.required);
  const declared = Object.entries(properties).map(([name, member]) => ({
    name,
    member,
    union: unionOf(member, scope),
  }));
  const extras = [additionalProperties, ...Object.values(patternProperties)].map((extra) =>
    unionOf(extra, scope),
  );
  const extra = either(extras);

  const members = declared.map(
    ({ name, member, union }) =>
      commentOf(member) + property(name, required.has(name), textOf(union)),
  );
  // Its type is another part's to give. Unlike `unknown`, this takes `undefined` out of that type.
  const undeclared = [...required].filter((name) => !Object.hasOwn(properties, name));
  const present = extra.length === 0 || extra === UNKNOWN ? '{} | null' : textOf(extra);
  members.push(...undeclared.map((name) => property(name, true, present)));
  if (extra.length === 0) return members;

  // An index signature must admit the declared properties too. Long ones are not written twice.
  const admitted = declared.map(({ name, union }) =>
    textOf(union).length > LONG_UNION
      ? UNKNOWN
      : required.has(name)
        ? union
        : either([union, only('undefined')]),
  );
  return [...members, annotated('[key: string]:', textOf(either([extra, ...admitted])))];
}

function only(text: string): Union {
  return [[text]];
}

function either(unions: readonly Union[]): Union {
  if (unions.includes(UNKNOWN)) return UNKNOWN;
  return [...new Map(unions.flat().map((member) => [member.join('&'), member])).values()];
}

function both(unions: readonly Union[]): Union {
  const [first = UNKNOWN, ...rest] = unions.filter((union) => union !== UNKNOWN);
  if (rest.length === 0) return first;
  const parts = [first, ...rest].flatMap((union) =>
    union.length === 1 ? union.flat() : grouped(union),
  );
  return [[...new Set(parts)]];
}

/** In parentheses, unless it is a single type. */
function grouped(union: Union): string {
  const text = textOf(union);
  if (union.flat().length <= 1) return text;
  return text.startsWith('\n') ? `(${text}\n)` : `(${text})`;
}

function textOf(union: Union): string {
  const members = union.map((parts) => parts.join(' & '));
  const line = members.join(' | ') || 'never';
  if (members.length <= 1 || (line.length <= LONG_UNION && !line.includes('\n'))) return line;
  return `\n${indented(members.map((member) => `| ${indented(member).trimStart()}`).join('\n'))}`;
}
