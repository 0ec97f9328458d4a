import { isRecord } from '../support/is-record.js';
import { Expectation } from './expectation.js';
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
  const convert = (value: unknown, expected: Expectation, name: string): unknown => {
    if (expected.schemas.length === 0) return value;
    if (Array.isArray(value))
      return value.map((item, index) => convert(item, expected.at(index), name));
    if (!isRecord(value)) return value;
    const base64 = memberOf(value, 'base64');
    if (typeof base64 === 'string' && expected.schemas.some(isFile))
      return fileOf(base64, value, name);
    return mapValues(value, (field, key) => convert(field, expected.at(key), key));
  };
  return convert(body, new Expectation(root).at('body'), 'body');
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
