import path from 'node:path';
import { expect, test } from '@jest/globals';
import { StdioClientTransport } from '@modelcontextprotocol/client/stdio';
import { reply } from '../client/loopback.js';
import { connect, only, upstream } from '../mcp/fixtures.js';
import { writeFiles } from '../support/folders.js';
import { repository, run } from '../support/run.js';
import { folder } from './fixtures.js';

const command = ['--max-old-space-size=256', path.join(repository, 'dist/bin.js')];

test.each([
  ['api.json', () => `[${'{},'.repeat(5_100_000)}{}]`, 'more than 5,000,000 values'],
  ['api.yaml', () => '- {}\r\n'.repeat(5_100_000), 'more than 5,000,000 values'],
  ['api.json', () => '['.repeat(15_000_000), 'nested more than 200 levels'],
])('%s past a limit is refused under a heap of 256 MB (%#)', async (name, text, message) => {
  await writeFiles(folder, { [name]: text() });
  expect(
    await run(process.execPath, [...command, 'openapi', name, '--out', 'out'], folder),
  ).toEqual({
    status: 1,
    stdout: '',
    stderr: expect.stringContaining(message),
  });
});

test('an MCP server answers responses of 40 MB under a heap of 256 MB', async () => {
  const body = Buffer.from(`{"data":[${'{},'.repeat(13_000_000)}"€"],"next":"cursor"}`);
  const api = await upstream(
    reply(200, body, { 'content-type': 'application/json' }),
    reply(500, body, { 'content-type': 'application/problem+json' }),
  );
  const document = { openapi: '3.0.3', info: { title: 'Shop', version: '1' }, ...only() };
  await writeFiles(folder, { 'api.json': document });
  const args = [...command, 'mcp', 'api.json', '--serve', '--base-url', api.url];
  const { call } = await connect(
    new StdioClientTransport({ command: process.execPath, args, cwd: folder, stderr: 'ignore' }),
  );

  expect((await call('act')).content).toMatchObject([
    { text: expect.stringMatching(/\{\}\],"next":"cursor"\}$/) },
    { text: expect.stringContaining('of 13000001 items') },
  ]);
  expect((await call('act')).text).toMatch(/^HTTP 500\n.*\n\[Cut after 50000 of 390000\d\d /);
});
