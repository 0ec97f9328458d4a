// What only a process of its own can show, against the built package.
import { once } from 'node:events';
import { readdir } from 'node:fs/promises';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import path from 'node:path';
import { expect, test } from '@jest/globals';
import { Client } from '@modelcontextprotocol/client';
import { StdioClientTransport } from '@modelcontextprotocol/client/stdio';
import { dist } from '../support/built.js';
import { writeFiles } from '../support/folders.js';
import { run } from '../support/run.js';
import { folder } from './fixtures.js';
import { shop } from './shop.js';

const bin = path.join(dist, 'bin.js');

test('a refusal is the exit code of the process, with its message on stderr', async () => {
  expect(await run('node', [bin, 'openapi', 'gone.json', '--out', 'out'], folder)).toEqual({
    status: 1,
    stdout: '',
    stderr: 'error: gone.json: There is no such file.\n',
  });
});

test('a document may have more files than a process may hold open', async () => {
  const indexes = Array.from({ length: 400 }, (_, index) => index);
  const paths = Object.fromEntries(
    indexes.map((index) => [`/p${index}`, { get: { $ref: `${index}.yaml` } }]),
  );
  const files = Object.fromEntries(
    indexes.map((index) => [`${index}.yaml`, 'responses: { 204: { description: Done } }']),
  );
  await writeFiles(folder, { ...files, 'api.json': { ...shop, paths } });

  expect(
    await run('sh', ['-c', 'ulimit -n 256 && node "$0" openapi api.json --out out', bin], folder),
  ).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('400 operations'),
  });
});

test('mcp --serve gives a client tools that call the API', async () => {
  const api = createServer((_request, response) => {
    response.setHeader('content-type', 'application/json').end('{"id":7}');
  });
  await once(api.listen(0, '127.0.0.1'), 'listening');
  const baseUrl = `http://127.0.0.1:${(api.address() as AddressInfo).port}`;
  const args = [
    bin,
    'mcp',
    'api.json',
    '--serve',
    '--base-url',
    baseUrl,
    '--name',
    'till',
    '--read-only',
  ];
  const client = new Client({ name: 'spec', version: '1' });

  try {
    await client.connect(
      new StdioClientTransport({ command: 'node', args, cwd: folder, stderr: 'ignore' }),
    );
    const { tools } = await client.listTools();

    expect(client.getServerVersion()?.name).toBe('till');
    expect(tools.map(({ name }) => name)).toEqual(['getOrder', 'getHealth']);
    expect(await client.callTool({ name: 'getOrder', arguments: {} })).toMatchObject({
      content: [{ text: expect.stringMatching(/"id": ?7/) }],
    });
    expect(await readdir(folder)).toEqual(['api.json']);
  } finally {
    await client.close();
    api.close().closeAllConnections();
  }
});
