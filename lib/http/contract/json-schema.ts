// Turns the schema of a fault's fields into JSON Schema that can stand anywhere in a document.
import { messageOf } from '../../faults/internal.js';
import { isRecord } from '../../support/is-record.js';
import { keysOfPointer } from '../../support/json-pointer.js';
import { hasMethod, propertyOf } from '../../support/property.js';
import type { StandardSchema } from '../../support/standard-schema.js';

export type JsonSchema = Readonly<Record<string, unknown>>;

interface JsonSchemaConverter {
  output(options: { target: string }): JsonSchema;
}

/** The keywords that hold a schema or a list of schemas, and those that hold schemas by name. */
const HOLDS_SCHEMAS =
  /^(allOf|anyOf|oneOf|not|if|then|else|items|prefixItems|contains|propertyNames|contentSchema|additionalProperties|unevaluated(Items|Properties))$/;
const HOLDS_NAMED_SCHEMAS = /^(properties|patternProperties|dependentSchemas)$/;

/** Returns a copy of a schema, in which `change` has replaced each schema directly inside it. */
export function mapSubschemas(
  schema: JsonSchema,
  change: (subschema: JsonSchema | boolean, keyword: string) => JsonSchema | boolean,
): JsonSchema {
  return mapValues(schema, (value, keyword) => {
    const changeAll = (held: unknown): unknown =>
      // Cast: these keywords hold only schemas.
      Array.isArray(held) ? held.map(changeAll) : change(held as JsonSchema | boolean, keyword);
    if (HOLDS_NAMED_SCHEMAS.test(keyword) && isRecord(value)) return mapValues(value, changeAll);
    return HOLDS_SCHEMAS.test(keyword) ? changeAll(value) : value;
  });
}

function mapValues(
  record: JsonSchema,
  change: (value: unknown, key: string) => unknown,
): JsonSchema {
  return Object.fromEntries(
    Object.entries(record).map(([key, value]) => [key, change(value, key)]),
  );
}

/** Returns the JSON Schema 2020-12 of a fault's fields. A problem carries the schema's output. */
export function jsonSchemaOf(fields: StandardSchema, code: string): JsonSchema {
  const converter = propertyOf(fields['~standard'], 'jsonSchema');
  if (!hasMethod(converter, 'output')) {
    throw new TypeError(
      `Cannot document ${code}: its fields do not implement Standard JSON Schema (~standard.jsonSchema). Use a library that does, such as zod or arktype, or wrap a valibot schema in toStandardJsonSchema.`,
    );
  }
  let root: JsonSchema;
  try {
    // Cast: the standard defines this method.
    root = (converter as JsonSchemaConverter).output({ target: 'draft-2020-12' });
  } catch (cause) {
    const message = `Cannot document ${code}: its fields have no JSON Schema. ${messageOf(cause)}`;
    throw new TypeError(message, { cause });
  }
  return withoutReferences(root, root, ['#']);
}

/**
 * Replaces each local reference with its target, since `#` means the whole document once the schema
 * is part of one. Where a recursive schema repeats, any value is allowed.
 */
function withoutReferences(schema: JsonSchema, root: JsonSchema, open: string[]): JsonSchema {
  const { $ref, $defs: _defs, $id: _id, $schema: _dialect, ...keywords } = schema;
  const own = mapSubschemas(keywords, (subschema) =>
    isRecord(subschema) ? withoutReferences(subschema, root, open) : subschema,
  );
  if (typeof $ref !== 'string' || open.includes($ref)) return own;
  if (!$ref.startsWith('#')) return { $ref, ...own };
  const target = keysOfPointer($ref).reduce<unknown>(propertyOf, root);
  return { ...(isRecord(target) && withoutReferences(target, root, [...open, $ref])), ...own };
}
