import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, beforeEach, expect, test } from '@jest/globals';
import { loadDocument } from '../../../lib/openapi/load/index.js';
import { document, folder, load, loaded, refusal, withSchemas } from './fixtures.js';

let origin: string;
let requests: string[];

const server = createServer(({ url = '' }, response) => {
  const pages: Record<string, unknown> = {
    '/api': withSchemas({ Pet: { $ref: 'Pet.json' } }),
    '/Pet.json': { items: { $ref: 'Tag' } },
    '/Tag': { type: 'string' },
    '/Local.json': { items: { $ref: pathToFileURL(path.join(folder, 'own.json')).href } },
  };
  requests.push(url);
  if (url === '/hang-up') response.destroy();
  else if (url === '/nothing') response.writeHead(204).end();
  else response.writeHead(url in pages ? 200 : 404).end(JSON.stringify(pages[url]));
});

beforeAll(async () => {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
});

beforeEach(() => {
  requests = [];
});

afterAll(() => {
  server.close().closeAllConnections();
});

const referringTo = (page: string) => ({
  'api.json': withSchemas({ Pet: { $ref: origin + page } }),
});
const allowed = { allowRemote: true };

test('nothing is fetched unless that is allowed', async () => {
  const components = {
    schemas: { Pet: { $ref: 'own.json' } },
    examples: { one: { externalValue: `${origin}/Tag` } },
  };

  expect(await refusal(referringTo('/Pet.json'))).toContain('only with --allow-remote');
  expect((await loadDocument(`${origin}/api`)).error?.message).toContain(
    'only with --allow-remote',
  );
  expect((await load({ 'api.json': document({ components }), 'own.json': {} })).isOk).toBe(true);
  expect(requests).toEqual([]);
});

test('once allowed, remote files are joined with those that they name', async () => {
  const schemas = { Pet: { items: { $ref: '#/components/schemas/Tag' } }, Tag: { type: 'string' } };

  expect(await loaded(referringTo('/Pet.json'), allowed)).toHaveProperty(
    'components.schemas',
    schemas,
  );
  expect((await loadDocument(`${origin}/api`, allowed)).value).toHaveProperty(
    'document.components.schemas',
    schemas,
  );
});

test('a failed download names its status', async () => {
  expect(await refusal(referringTo('/gone'), allowed)).toContain(
    '/gone: The server answered with status 404.',
  );
});

test.each([
  ['/hang-up', /\/hang-up: The download failed \(.*other side closed\)\.$/],
  ['/nothing', /\/nothing: The file is empty\.$/],
])('a download from %s is refused with its cause', async (page, message) => {
  expect((await loadDocument(origin + page, allowed)).error?.message).toMatch(message);
});

test('a remote file cannot name a local one', async () => {
  expect(await refusal({ ...referringTo('/Local.json'), 'own.json': {} }, allowed)).toContain(
    'is a local file',
  );
});
