import type { JsonSchema } from '../../mcp/index.js';
import { DIGITS, FILE_SCHEMA } from '../../mcp/internal.js';
import { ANNOTATIONS, type Api, type Schema, type SchemaObject } from '../model.js';
import { Names } from '../naming/identifiers.js';
import type { Plan } from './plan-references.js';
import { mapChildren, outlineOf } from '../schema-graph.js';

/** Makes a schema self-contained, as planned. With `takesFiles`, bytes are asked for as base64. */
export function inputSchemaOf(
  root: SchemaObject,
  { schemas }: Api,
  { inlined, defined }: Plan,
  { takesFiles = false, isInput = true }: { takesFiles?: boolean; isInput?: boolean },
): JsonSchema {
  const keys = keysOf(defined, schemas);
  const targetOf = (reference: string): JsonSchema => {
    const target = convert(schemas.get(reference)?.schema ?? true);
    return typeof target === 'object' ? target : target ? {} : { not: {} };
  };

  const convertObject = ({ $ref, not, ...own }: SchemaObject): JsonSchema => {
    const schema = mapChildren(own, convert);
    // Behind a reference may be a schema that is left open, whose negation would refuse everything.
    if (not !== undefined && outlineOf(not).references.length === 0) schema.not = not;
    if (takesFiles && own.format === 'binary') return fileSchemaFor(own);
    Object.assign(schema, itemsFor(own), isInput ? digitsFor(own) : {});
    if ($ref === undefined) return schema;

    const key = keys.get($ref);
    if (key !== undefined) return { $ref: `#/$defs/${key}`, ...schema };
    const target = inlined.has($ref) ? targetOf($ref) : { title: schemas.get($ref)?.name ?? $ref };
    return Object.keys(schema).every((keyword) => ANNOTATIONS.includes(keyword))
      ? { ...target, ...schema }
      : { ...schema, allOf: [target, schema.allOf ?? []].flat() };
  };
  const convert = (schema: Schema): JsonSchema | boolean =>
    typeof schema === 'boolean' ? schema : convertObject(schema);

  const definitions = [...keys].map(([reference, key]) => [key, targetOf(reference)] as const);
  return {
    ...convertObject(root),
    ...(definitions.length > 0 && { $defs: Object.fromEntries(definitions) }),
  };
}

/** Some models' hosts refuse a whole request for one array without a schema for its items. */
function itemsFor({
  type,
  items,
  prefixItems = [],
  maxItems = Infinity,
}: SchemaObject): JsonSchema {
  if (![type].flat().includes('array') || typeof items === 'object') return {};
  return {
    items: {},
    ...(items === false && { maxItems: Math.min(maxItems, prefixItems.length) }),
  };
}

/** An `int64` also takes a string of digits, since a JSON number that large arrives rounded. */
function digitsFor({ type = [], format, enum: values }: SchemaObject): JsonSchema {
  const types = [type].flat();
  const isInteger = types.includes('integer') && !types.includes('string');
  return format === 'int64' && isInteger && !values
    ? { type: [...types, 'string'], pattern: DIGITS }
    : {};
}

function fileSchemaFor({ type, description }: SchemaObject): JsonSchema {
  return {
    ...FILE_SCHEMA,
    ...([type].flat().includes('null') && { type: ['object', 'null'] }),
    ...(description !== undefined && { description }),
  };
}

/** Keys for `$defs` that need no escaping in a pointer. */
function keysOf(references: ReadonlySet<string>, schemas: Api['schemas']): Map<string, string> {
  const names = new Names(Object.getOwnPropertyNames(Object.prototype));
  const stemOf = (reference: string): string =>
    schemas.get(reference)?.name.replace(/[^\w.-]+/g, '_') || 'Schema';
  return new Map([...references].map((reference) => [reference, names.claim(stemOf(reference))]));
}
