import { isRecord } from '../../support/is-record.js';
import { jsonSchemaOf, type JsonSchema } from './json-schema.js';
import type { SentError } from './sample.js';

const ERRORS = {
  type: 'object',
  description: 'The messages for each invalid field.',
  additionalProperties: { type: 'array', items: { type: 'string' } },
};

/** Returns the JSON Schema of the problem that an error is sent as. */
export function problemSchemaOf({ code, fields, hasErrors }: SentError): JsonSchema {
  const own = fields ? opened(jsonSchemaOf(fields, String(code))) : {};
  const ownRequired: unknown[] = Array.isArray(own.required) ? own.required : [];
  const required = ['type', 'title', 'status', 'detail', 'code', 'traceId'];
  return {
    title: String(code),
    ...own,
    type: 'object',
    properties: {
      type: { type: 'string' },
      title: { type: 'string' },
      status: { type: 'integer' },
      detail: { type: 'string' },
      instance: { type: 'string' },
      code: { type: typeof code, const: code },
      traceId: { type: 'string' },
      ...(hasErrors && { errors: ERRORS }),
      ...(isRecord(own.properties) && own.properties),
    },
    required: [...required, ...(hasErrors ? ['errors'] : []), ...ownRequired],
  };
}

/** The keywords that would refuse the problem's own members beside the fields. */
const CLOSING =
  /^((additional|unevaluated|pattern|max)Properties|propertyNames|examples?|default)$/;

/** Lets an object have other properties, also where it is a union or an intersection of objects. */
function opened(schema: JsonSchema): JsonSchema {
  const kept = Object.entries(schema).filter(([keyword]) => !CLOSING.test(keyword));
  return Object.fromEntries(
    kept.map(([keyword, value]) =>
      /^(all|any|one)Of$/.test(keyword) && Array.isArray(value)
        ? [keyword, value.filter(isRecord).map(opened)]
        : [keyword, value],
    ),
  );
}
