import { expect, test } from '@jest/globals';
import { listen } from './loopback.js';
import { createClient } from './transport.js';

test('a refused connection is Network, and names its cause but not the query', async () => {
  const { url, close } = await listen();
  close();
  const { error } = await createClient({ baseUrl: url }).get('/stock', { query: { key: 'shh' } });
  expect(error).toMatchObject({
    code: 'Network',
    category: 'upstream',
    message: `GET ${url}/stock failed: connect ECONNREFUSED ${new URL(url).host}`,
    cause: { code: 'ECONNREFUSED' },
  });
});
