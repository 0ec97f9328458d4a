import { spawn } from 'node:child_process';
import { readFile } from 'node:fs/promises';
import { request } from 'node:http';
import path from 'node:path';
import { expect, jest, test } from '@jest/globals';
import { StreamableHTTPClientTransport } from '@modelcontextprotocol/client';
import { serveTools, type ServeToolsOptions } from 'twotrack/mcp';
import { reply } from '../client/loopback.js';
import { fileOf } from '../openapi/cases/read.js';
import { repository } from '../support/run.js';
import { cleanUps, connect, only, toolsOf, upstream } from './fixtures.js';

const withToken = (url: string, token: string) =>
  connect(
    new StreamableHTTPClientTransport(new URL(url), {
      requestInit: { headers: { authorization: `Bearer ${token}` } },
    }),
  );

async function start(options: ServeToolsOptions = {}) {
  const api = await upstream(reply(200, 'fine'));
  const toolSet = toolsOf({
    ...only(),
    info: { title: 'Shop', version: '1', description: 'Amounts are in cents.' },
  });
  let printed = '';
  const spy = jest
    .spyOn(process.stderr, 'write')
    .mockImplementation((text) => Boolean((printed += String(text))));
  const started = await serveTools(toolSet, {
    http: 0,
    baseUrl: api.url,
    env: { MCP_TOKEN: 'mine' },
    ...options,
  });
  spy.mockRestore();
  cleanUps.push(() => started.value?.close());
  return { started, url: started.value?.url ?? '', printed };
}

test('it serves on loopback, with the description as its instructions', async () => {
  const { url, printed } = await start();
  const { call, client } = await withToken(url, 'mine');
  expect([(await call('act')).text, client.getInstructions()]).toEqual([
    'fine',
    'Amounts are in cents.',
  ]);
  expect(printed).toMatch(/^Listening on http:\/\/127.0.0.1:\d+\/mcp\n$/);
});

test.each([
  [{}, 401],
  [{ authorization: 'Bearer other' }, 401],
  [{ authorization: 'Bearer mine', host: 'rebound.invalid' }, 403],
  [{ authorization: 'Bearer mine', origin: 'https://page.invalid' }, 403],
  [{ authorization: 'Bearer mine', origin: 'null' }, 403],
])('a request with %j gets %i', async (headers, status) => {
  const { url } = await start();
  const answered = new Promise((resolve) => {
    request(url, { method: 'POST', headers }, (response) => {
      resolve(response.resume().statusCode);
    }).end('{}');
  });
  expect(await answered).toBe(status);
});

test('a port that is taken is a SetupError', async () => {
  const { started } = await start({ http: Number(new URL((await start()).url).port) });
  expect(started.error?.message).toContain('EADDRINUSE');
});

test("the command makes a token, and resolves a relative server against the document's URL", async () => {
  const api = await upstream(reply(200, await readFile(fileOf('relative-server'))), reply(204));
  const args = ['mcp', `${api.url}/docs/api.yaml`, '--serve', '--allow-remote', '--http', '0'];
  const child = spawn(process.execPath, [path.join(repository, 'dist/bin.js'), ...args], {
    env: {},
  });
  cleanUps.push(() => child.kill());
  let printed = '';
  for await (const chunk of child.stderr.iterator({ destroyOnReturn: false }))
    if ((printed += String(chunk)).includes('Serving')) break;

  const [, url = '', token = ''] = /on (\S+)\n.*Bearer ([\w-]{43})/.exec(printed) ?? [];
  await (await withToken(url, token)).call('ping');
  expect(api.seen[1]?.url).toBe('/api/v3/ping');
});
