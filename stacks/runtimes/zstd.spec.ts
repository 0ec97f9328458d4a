import { afterAll, expect, test } from '@jest/globals';
import { removeFolder, writeFiles } from '../../spec/support/folders.js';
import { succeed } from '../../spec/support/run.js';
import { NODE_24, stackProject } from '../project.js';

const folder = await stackProject();
afterAll(() => removeFolder(folder));

test('Node 24 decodes zstd, and refuses a body that is not whole zstd data', async () => {
  await writeFiles(folder, {
    'main.js': `import { once } from 'node:events';
      import { createServer } from 'node:http';
      import { zstdCompressSync } from 'node:zlib';
      import { createClient } from 'twotrack/client';
      import { undiciTransport } from 'twotrack/undici';

      const server = createServer((request, response) => {
        response.setHeader('content-encoding', 'zstd').end(Buffer.from(request.url.slice(1), 'hex'));
      });
      await once(server.listen(0, '127.0.0.1'), 'listening');
      const onFetch = createClient({ baseUrl: 'http://127.0.0.1:' + server.address().port });
      const onUndici = onFetch.extend({ transport: undiciTransport() });
      const read = (api, bytes) =>
        api.get(bytes.toString('hex'), { as: 'text' }).match((text) => text, ({ code }) => code);

      const whole = zstdCompressSync('tea tea tea tea tea tea tea tea');
      const plain = Buffer.from('not compressed');
      const cuts = new Set();
      for (let end = 1; end < whole.length; end++) cuts.add(await read(onUndici, whole.subarray(0, end)));
      console.log(JSON.stringify({
        whole: [await read(onFetch, whole), await read(onUndici, whole)],
        plain: [await read(onFetch, plain), await read(onUndici, plain)],
        frames: await read(onUndici, Buffer.concat([zstdCompressSync('a'), zstdCompressSync('b')])),
        cuts: [...cuts],
      }));
      server.close().closeAllConnections();`,
  });
  expect(JSON.parse(await succeed(NODE_24, ['main.js'], folder))).toEqual({
    whole: Array(2).fill('tea tea tea tea tea tea tea tea'),
    plain: ['Decode', 'Decode'],
    frames: 'ab',
    cuts: ['Decode'],
  });
});
