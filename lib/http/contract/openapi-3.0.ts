// OpenAPI 3.0 has a dialect of its own. Not every schema library writes it, so we convert.
import { isRecord } from '../../support/is-record.js';
import { mapSubschemas, type JsonSchema } from './json-schema.js';

/** The keywords that 3.0 shares with JSON Schema 2020-12. */
const SHARED =
  /^(\$ref|type|format|enum|default|title|description|deprecated|example|(read|write)Only|(all|any|one)Of|not|items|uniqueItems|properties|additionalProperties|required|pattern|multipleOf|(min|max)(imum|Length|Items|Properties)|x-.*)$/;

const BOUNDS = [
  ['minimum', 'exclusiveMinimum'],
  ['maximum', 'exclusiveMaximum'],
] as const;

const NULL = { type: 'object', nullable: true, enum: [null] };

/** Converts JSON Schema 2020-12. A constraint that 3.0 cannot express is left out. */
export function toOpenApi30(original: JsonSchema): JsonSchema {
  const source = mapSubschemas(original, (subschema, keyword) => {
    if (typeof subschema !== 'boolean') return toOpenApi30(subschema);
    // Only `additionalProperties` may be a boolean, and `itemsOfTuple` reads that of `items`.
    if (keyword === 'additionalProperties' || keyword === 'items') return subschema;
    return subschema ? {} : { not: {} };
  });
  const schema = Object.fromEntries(Object.entries(source).filter(([key]) => SHARED.test(key)));
  if ('const' in source) schema.enum = [source.const];
  if (Array.isArray(source.examples)) schema.example = source.examples[0];
  for (const [bound, exclusive] of BOUNDS) {
    if (exclusive in source && !(bound in source))
      Object.assign(schema, { [bound]: source[exclusive], [exclusive]: true });
  }
  // Without `patternProperties`, this keyword would apply to their properties too.
  if (source.patternProperties) delete schema.additionalProperties;
  if (Array.isArray(source.prefixItems)) schema.items = itemsOfTuple(source.prefixItems, source);

  const { type, items, ...untyped } = schema;
  if (!Array.isArray(type)) return withType({ ...untyped, items }, type);
  return { ...untyped, anyOf: type.map((one) => withType({ items }, one)) };
}

/** Returns one schema that every item of a tuple fits. */
function itemsOfTuple(first: unknown[], { items = true, maxItems }: JsonSchema): JsonSchema {
  const rest = maxItems === first.length ? false : items;
  const anyOf = [...first, rest].filter(isRecord);
  return rest === true || anyOf.length === 0 ? {} : { anyOf };
}

function withType({ items, ...schema }: JsonSchema, type: unknown): JsonSchema {
  if (type === 'null') return { ...schema, ...NULL };
  if (type === 'array') return { type, ...schema, items: isRecord(items) ? items : {} };
  return type === undefined ? schema : { type, ...schema };
}
