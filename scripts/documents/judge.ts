import { Ajv2020 } from 'ajv/dist/2020.js';
import {
  declarationsOf,
  entriesOf,
  isHidden,
  isNode,
  listOf,
  partsOf,
  targetOf,
  type Direction,
  type Node,
} from './document.js';

/** Whether a value is valid under one of the document's schemas. */
export type Judge = (schema: unknown, value: unknown) => boolean;

const ONE_SCHEMA = /^(items|additionalProperties|not|if|then|else|contains|propertyNames)$/;
const SCHEMA_LIST = /^(allOf|anyOf|oneOf|prefixItems)$/;
const SCHEMA_MAP = /^(properties|patternProperties|dependentSchemas)$/;
const ASSERTION =
  /^(type|enum|const|pattern|multipleOf|uniqueItems|dependentRequired|(min|max)(imum|Length|Items|Properties)|exclusiveM(in|ax)imum)$/;

/** Ajv on the document's own schemas, of which only OpenAPI's departures from JSON Schema are respelt. */
export function createJudge(document: Node, direction: Direction): Judge {
  const ajv = new Ajv2020({
    strict: false,
    validateSchema: false,
    unicodeRegExp: false,
    inlineRefs: false,
    code: { optimize: false },
  });
  const keys = new Map<unknown, string>();

  function keyOf(schema: unknown): string {
    let key = keys.get(schema);
    if (key === undefined) {
      key = `schema${keys.size}`;
      keys.set(schema, key);
      ajv.addSchema(respelt(schema, schema), key);
    }
    return key;
  }

  function respelt(schema: unknown, root: unknown): Node | boolean {
    if (!isNode(schema)) return schema !== false;
    const inner = (value: unknown) => respelt(value, root);
    const result: Record<string, unknown> = {};
    for (const [keyword, value] of Object.entries(schema)) {
      if (ASSERTION.test(keyword)) result[keyword] = value;
      if (ONE_SCHEMA.test(keyword)) result[keyword] = inner(value);
      if (SCHEMA_LIST.test(keyword)) result[keyword] = listOf(value).map(inner);
      if (SCHEMA_MAP.test(keyword)) {
        result[keyword] = Object.fromEntries(entriesOf(value).map(([at, it]) => [at, inner(it)]));
      }
    }
    if (typeof schema.$ref === 'string') result.$ref = keyOf(targetOf(document, schema.$ref));
    if (schema.$recursiveRef === '#') result.$ref = keyOf(root);
    if (typeof schema.exclusiveMinimum === 'boolean') {
      result.exclusiveMinimum = schema.exclusiveMinimum ? schema.minimum : undefined;
    }
    if (typeof schema.exclusiveMaximum === 'boolean') {
      result.exclusiveMaximum = schema.exclusiveMaximum ? schema.maximum : undefined;
    }
    if (Array.isArray(schema.required)) {
      const parts = partsOf(document, [schema], ['allOf']);
      result.required = listOf(schema.required).filter(
        (name) =>
          !declarationsOf(parts, String(name)).some((it) => isHidden(document, it, direction)),
      );
    }
    return schema.nullable === true ? { anyOf: [{ type: 'null' }, result] } : result;
  }

  return (schema, value) => ajv.validate(keyOf(schema), value);
}
