import { DEFINITIONS } from '../../client/internal.js';
import type { Api, Schema, SchemaObject } from '../model.js';
import type { TypeNames } from '../naming/types.js';
import { mapChildren } from '../schema-graph.js';
import { impliedTypesOf } from './schema-type.js';

/** Writes the JSON Schemas that generated code checks responses against. */
export interface SchemaTable {
  readonly write: (schema: Schema) => Schema;
  /** The named schemas that the written ones reach, by the names of their types. */
  readonly definitions: () => Record<string, Schema>;
}

/**
 * Returns a table whose schemas have only the keywords that `select` returns. They always allow
 * unknown properties, and they require the type that the generated type implies.
 */
export function schemaTable(
  { schemas }: Api,
  names: TypeNames,
  select: (schema: SchemaObject) => SchemaObject,
  wrapBranch = (_branch: Schema, written: Schema): unknown => written,
): SchemaTable {
  const reached = new Set<string>();
  const nameOf = (reference: string): string => names.schemas.get(reference) ?? reference;
  const write = (schema: Schema): Schema => {
    if (typeof schema === 'boolean') return schema;
    const { $ref, additionalProperties, required, ...own } = schema;
    const [implied] = own.type || own.enum ? [] : impliedTypesOf(schema);
    if ($ref !== undefined) reached.add($ref);
    const open = {
      ...($ref !== undefined && { $ref: DEFINITIONS + nameOf($ref) }),
      ...(implied && { type: implied }),
      ...own,
      ...(required?.length && { required }),
      ...(typeof additionalProperties === 'object' && { additionalProperties }),
    };
    const { anyOf, not, ...selected } = select(open);
    const written = mapChildren(selected, write);
    if (anyOf) written.anyOf = anyOf.map((branch) => wrapBranch(branch, write(branch)));
    // Loosening a negated schema would make its negation stricter.
    if (not !== undefined) written.not = not;
    return written;
  };
  return {
    write,
    definitions() {
      const entries: [string, Schema][] = [];
      // The loop also visits what it adds.
      for (const reference of reached)
        entries.push([nameOf(reference), write(schemas.get(reference)?.schema ?? true)]);
      return Object.fromEntries(entries);
    },
  };
}

/** Returns a copy of a schema with only the given keywords. */
export function withKeywords(schema: SchemaObject, keywords: readonly string[]): SchemaObject {
  return Object.fromEntries(Object.entries(schema).filter(([name]) => keywords.includes(name)));
}

/** The keywords that a generated type expresses. */
export const TYPE_KEYWORDS: readonly string[] = [
  '$ref',
  'type',
  'enum',
  'allOf',
  'anyOf',
  'properties',
  'required',
  'patternProperties',
  'additionalProperties',
  'prefixItems',
  'items',
  'minItems',
];
