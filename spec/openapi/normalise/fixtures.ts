import { Ajv2020 } from 'ajv/dist/2020.js';
import type { Api, Schema } from '../../../lib/openapi/model.js';
import { normalise, type Selection } from '../../../lib/openapi/normalise/index.js';

export const string = { type: 'string' };
export const bytes = { type: 'string', format: 'binary' };
export const key = (name: string) => `#/components/schemas/${name}`;
export const ref = (name: string) => ({ $ref: key(name) });
export const json = (schema: unknown) => ({ content: { 'application/json': { schema } } });
export const object = (properties: object, required = Object.keys(properties)) => ({
  type: 'object',
  properties,
  ...(required.length > 0 && { required }),
});

export function apiOf(document: object, selection?: Selection): Api {
  const result = normalise({ openapi: '3.1.0', ...document }, selection);
  if (result.isErr) throw new Error(result.error.message);
  return result.value;
}

export const withSchemas = (schemas: object, rest: object = {}) =>
  apiOf({ components: { schemas }, ...rest });

export const named = (api: Api, name: string) => api.schemas.get(key(name))!.schema;

export const schemaOf = (schema: unknown, rest?: object) =>
  named(withSchemas({ Subject: schema, Text: string }, rest), 'Subject');

export const operationOf = (operation: object, rest: object = {}) =>
  apiOf({ paths: { '/': { post: operation } }, ...rest }).operations[0]!;

export const namesOf = (api: Api) =>
  [...api.schemas.values()].map(({ name, isInput }) => (isInput ? `${name} (input)` : name));

/** Compiles a schema of the model, and every named one, after checking them against the metaschema. */
export function validatorOf(api: Api, schema: Schema, ajv = createAjv()) {
  const keys = [...api.schemas.keys()];
  const $defs = Object.fromEntries([...api.schemas.values()].map((one, at) => [at, one.schema]));
  const text = JSON.stringify({ $defs, allOf: [schema] }, (name, value: unknown) =>
    name === '$ref' && keys.includes(value as string)
      ? `#/$defs/${keys.indexOf(value as string)}`
      : value,
  );
  return ajv.compile(JSON.parse(text) as object);
}

export const createAjv = () => new Ajv2020({ strict: false, logger: false });
