import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { Client } from '@modelcontextprotocol/client';
import { StdioClientTransport } from '@modelcontextprotocol/client/stdio';
import { repository } from '../../spec/support/run.js';

/** Lends the URL of a loopback server, to stand in for the real hosts that documents name. */
export async function withLoopback<T>(use: (baseUrl: string) => Promise<T>): Promise<T> {
  const server = createServer((_, response) => response.writeHead(501).end());
  await once(server.listen(0, '127.0.0.1'), 'listening');
  try {
    // Cast: only a server on a pipe has a string for its address.
    return await use(`http://127.0.0.1:${(server.address() as AddressInfo).port}`);
  } finally {
    server.close();
  }
}

/** The tools that a real MCP client gets from a server, which Node runs with these arguments. */
export function listTools(args: string[], env: Record<string, string> = {}) {
  return withClient(args, env, async (client) => (await client.listTools()).tools);
}

export async function withClient<T>(
  args: string[],
  env: Record<string, string>,
  use: (client: Client) => Promise<T>,
): Promise<T> {
  const transport = new StdioClientTransport({
    command: process.execPath,
    args,
    env,
    cwd: repository,
    stderr: 'pipe',
  });
  let log = '';
  transport.stderr?.on('data', (chunk) => (log += String(chunk)));
  const client = new Client({ name: 'documents', version: '1.0.0' });
  try {
    await client.connect(transport);
    return await use(client);
  } catch (cause) {
    throw new Error(`The MCP server failed: ${String(cause)}\n${log}`, { cause });
  } finally {
    await client.close();
  }
}
