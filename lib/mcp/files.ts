import { isRecord } from '../support/is-record.js';
import { mapValues, memberOf } from './json.js';
import type { JsonSchema } from './types.js';

/** How bytes travel in a tool's arguments. As an object, they cannot be mistaken for a string beside them in a union. */
export const FILE_SCHEMA = {
  type: 'object',
  properties: {
    base64: { type: 'string', contentEncoding: 'base64', description: "The file's content." },
    filename: { type: 'string' },
    mediaType: { type: 'string' },
  },
  required: ['base64'],
  additionalProperties: false,
} as const;

/** The body with a `File` wherever the schema asks for one. It throws for broken base64. */
export function withFiles(body: unknown, root: JsonSchema): unknown {
  const branchesOf = (schema: unknown, found: Set<JsonSchema>): Set<JsonSchema> => {
    if (!isRecord(schema) || found.has(schema)) return found;
    const { $ref, anyOf, allOf } = schema;
    const target = typeof $ref === 'string' && memberOf(root.$defs, $ref.replace('#/$defs/', ''));
    found.add(schema);
    for (const branch of [target, anyOf, allOf].flat()) branchesOf(branch, found);
    return found;
  };

  const convert = (value: unknown, schemas: unknown[], name: string): unknown => {
    if (typeof value !== 'object' || value === null || schemas.length === 0) return value;
    const branches = [...branchesOf({ anyOf: schemas }, new Set())];
    if (Array.isArray(value)) {
      const items = branches.map((branch) => branch.items).filter(isRecord);
      return value.map((item) => convert(item, items, name));
    }
    const base64 = memberOf(value, 'base64');
    if (typeof base64 === 'string' && branches.some(isFile)) return fileOf(base64, value, name);
    // Cast: an object that came from JSON.
    return mapValues(value as Record<string, unknown>, (field, key) => {
      const inner = branches.map((it) => memberOf(it.properties, key) ?? it.additionalProperties);
      return convert(field, inner.filter(isRecord), key);
    });
  };
  return convert(body, [memberOf(root.properties, 'body')], 'body');
}

function isFile({ properties }: JsonSchema): boolean {
  return memberOf(memberOf(properties, 'base64'), 'contentEncoding') === 'base64';
}

function fileOf(base64: string, described: object, field: string): File {
  // `Buffer` would pass over what is not base64, and send the rest.
  const digits = base64.replace(/\s+/g, '').replace(/={1,2}$/, '');
  if (/[^\w+/-]/.test(digits) || digits.length % 4 === 1)
    throw new TypeError(`The content of ${field} is not base64`);
  const textOf = (name: string, fallback: string): string => {
    const value = memberOf(described, name);
    return typeof value === 'string' ? value : fallback;
  };
  return new File([Buffer.from(digits, 'base64')], textOf('filename', field), {
    type: textOf('mediaType', ''),
  });
}
