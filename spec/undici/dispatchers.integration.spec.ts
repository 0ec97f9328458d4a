import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { createSecureServer } from 'node:http2';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import { describe, expect, test } from '@jest/globals';
import { createClient } from 'twotrack/client';
import { undiciTransport, type UndiciDispatcher } from 'twotrack/undici';
import { serve } from '../client/fixtures.js';
import { reply } from '../client/loopback.js';
import { UNDICI } from '../client/transport.js';

const undici = (await import(UNDICI)) as typeof import('undici');
const { Agent, BalancedPool, Client, Pool } = undici;

const bound: [string, (url: string) => UndiciDispatcher][] = [
  ['Pool', (url: string) => new Pool(url)],
  ['Client', (url: string) => new Client(url)],
  ['BalancedPool', (url: string) => new BalancedPool([url])],
];
// In undici 6, `compose` hides the pool.
if (UNDICI === 'undici')
  bound.push(['composed Pool', (url) => new Pool(url).compose(undici.interceptors.retry())]);

describe.each(bound)('a %s', (_name, create) => {
  test('serves no other origin, whether a redirect or the call names it', async () => {
    const other = await serve(reply(200, '"other"'));
    const home = await serve(
      reply(302, '', { location: '/moved' }),
      reply(302, '', { location: `${other.url}/file` }),
      reply(200, '"home"'),
    );
    const transport = undiciTransport(create(home.url));
    const api = createClient({ baseUrl: home.url, allowedOrigins: [other.url], transport });
    const refused = { code: 'Request', message: expect.stringContaining(other.url) };
    expect((await api.get('/', { retry: true })).error).toMatchObject(refused);
    expect((await api.get(`${other.url}/file`)).error).toMatchObject(refused);
    expect([home.seen.map(({ url }) => url), other.seen]).toEqual([['/', '/moved'], []]);
  });
});

test('an Agent follows a redirect to another origin', async () => {
  const other = await serve(reply(200, '"other"'));
  const { api } = await serve(reply(302, '', { location: other.url }));
  const transport = undiciTransport(new Agent());
  expect(await api.extend({ transport }).get('/').unwrap()).toBe('other');
});

test('a BalancedPool serves a baseUrl that stands for its upstreams', async () => {
  const [name, upstream] = [await serve(), await serve(reply(200, '1'))];
  const transport = undiciTransport(new BalancedPool([upstream.url]));
  expect(await name.api.extend({ transport }).get('/').unwrap()).toBe(1);
});

test('every method sends its body over HTTP/2', async () => {
  const request =
    'req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -keyout - -subj /CN=a';
  const parameters = [...request.split(' '), '-addext', 'subjectAltName=IP:127.0.0.1'];
  const pem = execFileSync('openssl', parameters, { stdio: 'pipe' });
  const server = createSecureServer({ key: pem, cert: pem }, (incoming, response) => {
    void text(incoming).then((body) => response.end(`${incoming.httpVersion} ${body}`));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const agent = new Agent({ allowH2: true, connect: { ca: pem } });
  const baseUrl = `https://127.0.0.1:${(server.address() as AddressInfo).port}`;
  const api = createClient({ baseUrl, transport: undiciTransport(agent), timeout: 10_000 });
  try {
    for (const method of ['POST', 'DELETE', 'OPTIONS', 'QUERY']) {
      for (const body of ['é', Buffer.from('é'), new Blob(['é'])])
        expect((await api.request(method, '/', { body, as: 'text' }).unwrap()).body).toBe('2.0 é');
    }
  } finally {
    await agent.destroy();
    server.close();
  }
});
