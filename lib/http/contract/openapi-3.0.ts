// OpenAPI 3.0 has a dialect of its own. Not every schema library writes it, so we convert.
import { isRecord } from '../../support/is-record.js';
import { mapSubschemas, type JsonSchema } from './json-schema.js';

/** The keywords that 3.0 shares with JSON Schema 2020-12. */
const SHARED =
  /^(\$ref|type|format|enum|default|title|description|deprecated|example|(read|write)Only|(all|any|one)Of|not|items|uniqueItems|properties|additionalProperties|required|pattern|multipleOf|(min|max)(imum|Length|Items|Properties)|x-.*)$/;

const NULL = { type: 'object', nullable: true, enum: [null] };

/** Converts JSON Schema 2020-12. A constraint that 3.0 cannot express is left out. */
export function toOpenApi30(original: JsonSchema): JsonSchema {
  const source = mapSubschemas(original, toOpenApi30);
  const schema = Object.fromEntries(Object.entries(source).filter(([key]) => SHARED.test(key)));
  if ('const' in source) schema.enum = [source.const];
  if (Array.isArray(source.examples) && source.examples.length > 0)
    schema.example = source.examples[0];
  if (typeof source.exclusiveMinimum === 'number')
    Object.assign(schema, { minimum: source.exclusiveMinimum, exclusiveMinimum: true });
  if (typeof source.exclusiveMaximum === 'number')
    Object.assign(schema, { maximum: source.exclusiveMaximum, exclusiveMaximum: true });
  // Without `patternProperties`, this keyword would apply to their properties too.
  if (source.patternProperties) delete schema.additionalProperties;
  if (Array.isArray(source.prefixItems))
    schema.items = { anyOf: [source.prefixItems, source.items].flat().filter(isRecord) };

  const { type, ...untyped } = schema;
  if (!Array.isArray(type)) return withType(untyped, type);
  return { ...untyped, anyOf: type.map((one) => withType({ items: schema.items }, one)) };
}

function withType({ items, ...schema }: JsonSchema, type: unknown): JsonSchema {
  if (type === 'null') return { ...schema, ...NULL };
  if (type === 'array') return { type, ...schema, items: isRecord(items) ? items : {} };
  return type === undefined ? schema : { type, ...schema };
}
