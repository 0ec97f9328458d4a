import type { ApiOptions } from 'twotrack/client';
import { emitClient } from '../../../lib/openapi/emit/index.js';
import type { Api } from '../../../lib/openapi/model.js';
import { describeTools } from '../../../lib/openapi/tools/index.js';
import { reply, type Responder } from '../../client/loopback.js';
import { serve, upstream } from '../../mcp/fixtures.js';
import { read } from '../cases/read.js';
import { load } from '../emit/load.js';
import { apiOf, object, string } from '../normalise/fixtures.js';

export const FORM = 'application/x-www-form-urlencoded';
export const MULTIPART = 'multipart/form-data';
export const token = { type: 'http', scheme: 'bearer' };
export const list = (items: object, collectionFormat?: string) => ({
  type: 'array',
  items,
  collectionFormat,
});
export const grid = (outer?: string, inner?: string) =>
  list(list({ type: 'integer' }, inner), outer);
export const query = (name: string, more: object = {}) => ({
  name,
  in: 'query',
  schema: string,
  ...more,
});
export const cookie = (more: object) => ({
  parameters: [{ name: 'c', in: 'cookie', schema: {}, ...more }],
});
export const sending = (type: string, media: object) => ({
  requestBody: { content: { [type]: media } },
});
export const returning = (type: string, media: object) => ({
  responses: { 200: { content: { [type]: media } } },
});
export const field = (type: string, schema: object, encoding: object) =>
  sending(type, { schema: object({ f: schema }), encoding: { f: encoding } });

/** A document of OpenAPI 3.2 with one operation, `act`. */
export const v3 = (operation: object, path = '/', rest: object = {}) =>
  apiOf({
    openapi: '3.2.0',
    paths: { [path]: { post: { operationId: 'act', ...operation } } },
    ...rest,
  });
export const v2 = (operation: object, path = '/', rest: object = {}) =>
  v3(operation, path, { openapi: undefined, swagger: '2.0', ...rest });

/** A file among the cases and the id of an operation, or a document that has `act`. */
export type Source = `${string} ${string}` | Api;

async function resolve(source: Source) {
  if (typeof source !== 'string') return { api: source, id: 'act' };
  const [name = '', id = ''] = source.split(' ');
  return { api: await read(name).unwrap(), id };
}

/** The operation's method in a generated client, in front of a loopback server. */
export async function generated(
  source: Source,
  responder: Responder = reply(204),
  options: ApiOptions = {},
  validate = false,
) {
  const { api, id } = await resolve(source);
  const { url, seen } = await upstream(responder);
  const client = load(emitClient(api, { validate })).createApi({
    baseUrl: url,
    auth: { token: 't' },
    ...options,
  });
  return { call: client[id]!, seen };
}

export async function asTool(source: Source, responder: Responder = reply(204), baseUrl?: string) {
  const { api, id } = await resolve(source);
  const toolSet = describeTools(api);
  const { name } = toolSet.tools.find(({ clientMethod }) => clientMethod === id)!;
  const env = { API_AUTH_TOKEN: 't', ...(baseUrl && { API_BASE_URL: baseUrl }) };
  const { call, seen } = await serve(toolSet, { env }, responder);
  return { call: (input?: Record<string, unknown>) => call(name, input), seen };
}
