import { afterEach } from '@jest/globals';
import { Client } from '@modelcontextprotocol/client';
import { InMemoryTransport, McpServer } from '@modelcontextprotocol/server';
import { registerTools, type ToolOptions, type ToolSet } from 'twotrack/mcp';
import { normalise } from '../../lib/openapi/normalise/index.js';
import { describeTools } from '../../lib/openapi/tools/index.js';
import { listen, reply, type Responder } from '../client/loopback.js';

export const cleanUps: (() => unknown)[] = [];
afterEach(async () => {
  for (const cleanUp of cleanUps.splice(0).reverse()) await cleanUp();
});

export const apiOf = (document: object) =>
  normalise({ openapi: '3.0.3', info: { title: 'Shop', version: '1.2.3' }, ...document }).unwrap();

export const toolsOf = (document: object) => describeTools(apiOf(document));

export const operation = (operationId: string, rest: object = {}) => ({
  operationId,
  responses: { 200: { description: 'Done' } },
  ...rest,
});

/** A document with one operation, `act`. */
export const only = (rest: object = {}, components: object = {}) => ({
  paths: { '/act': { post: operation('act', rest) } },
  components,
});

export const parameter = (location: string, name: string, schema: object = { type: 'string' }) => ({
  in: location,
  name,
  required: location === 'path',
  schema,
});

export const body = (schema: object, mediaType = 'application/json') => ({
  requestBody: { required: true, content: { [mediaType]: { schema } } },
});

export const ref = (name: string) => ({ $ref: `#/components/schemas/${name}` });

export const object = (properties: object) => ({ type: 'object', properties });

export async function upstream(...responders: Responder[]) {
  const server = await listen(...responders);
  cleanUps.push(server.close);
  return server;
}

/** Connects a real MCP client, and gives a short way to call a tool. */
export async function connect(transport: Parameters<Client['connect']>[0]) {
  const client = new Client({ name: 'spec', version: '1' });
  await client.connect(transport);
  cleanUps.push(() => client.close());
  const call = async (name: string, input: Record<string, unknown> = {}) => {
    const { content, isError = false } = await client.callTool({ name, arguments: input });
    return { content, isError, text: content[0]?.type === 'text' ? content[0].text : '' };
  };
  return { client, call };
}

/** Serves tools in this process, in front of a loopback API that answers with the responders. */
export async function serve(
  source: object | ToolSet,
  { env, ...options }: ToolOptions = {},
  ...responders: Responder[]
) {
  const { url, seen } = await upstream(...(responders.length > 0 ? responders : [reply(200)]));
  const server = new McpServer({ name: 'spec', version: '1' });
  const toolSet = 'tools' in source ? source : toolsOf(source);
  registerTools(server, toolSet, { env: { API_BASE_URL: url, ...env }, ...options }).unwrap();
  const [near, far] = InMemoryTransport.createLinkedPair();
  await server.connect(far);
  const connection = await connect(near);
  return { ...connection, seen, tools: (await connection.client.listTools()).tools };
}
