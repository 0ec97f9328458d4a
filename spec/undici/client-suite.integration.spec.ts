// The client's specs once more, with every client on undici.
import { readdirSync } from 'node:fs';
import { expect, test } from '@jest/globals';

process.env.CLIENT_TRANSPORT = 'undici';

const folder = new URL('../client/', import.meta.url);
for (const name of readdirSync(folder).filter((file) => file.endsWith('.spec.ts')))
  await import(`../client/${name}`);

test('these ran on undici', async () => {
  const { serve } = await import('../client/fixtures.js');
  const { api, seen } = await serve();
  await api.get('/').unwrap();
  // `fetch` always sends it.
  expect(seen[0]!.headers).not.toHaveProperty('sec-fetch-mode');
});
