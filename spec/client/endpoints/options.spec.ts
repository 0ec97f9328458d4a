import { expect, test } from '@jest/globals';
import { createCaller, createClient, type ApiDefinition, type ApiOptions } from 'twotrack/client';
import { untyped } from '../../core/fixtures.js';
import { useServer } from './support.js';

const server = useServer();
const endpoint = { method: 'GET', path: '/a' };
const definition: ApiDefinition = {
  securitySchemes: {
    token: { type: 'bearer' },
    login: { type: 'basic' },
    header: { type: 'apiKey', in: 'header', name: 'X-Key' },
    query: { type: 'apiKey', in: 'query', name: 'key' },
    cookie: { type: 'apiKey', in: 'cookie', name: 'session' },
  },
};

async function credentialsSent(security: string[][], auth: ApiOptions['auth']) {
  await createCaller(definition, { baseUrl: server.baseUrl, auth })({
    ...endpoint,
    security,
  }).unwrap();
  const { url, headers } = server.seen.at(-1)!;
  return [headers.authorization, headers['x-key'], url.split('?')[1], headers.cookie].filter(
    Boolean,
  );
}

test('each scheme is sent in its place, and only where it is asked for', async () => {
  const auth = {
    token: () => Promise.resolve('t'),
    login: { username: 'é', password: 'a:b' },
    header: 'h',
    query: 'q&',
    cookie: 'c=;',
  };
  expect(await credentialsSent([['token', 'header', 'query', 'cookie']], auth)).toEqual([
    'Bearer t',
    'h',
    'key=q%26',
    'session=c=%3B',
  ]);
  expect(await credentialsSent([[], ['login'], ['token']], auth)).toEqual([
    `Basic ${Buffer.from('é:a:b').toString('base64')}`,
  ]);
  expect(await credentialsSent([], auth)).toEqual([]);
});

test('the first alternative that is whole is taken', async () => {
  const auth = { token: () => undefined, header: 'h', query: 'q' };
  expect(
    await credentialsSent([['header', 'cookie'], ['header', 'token'], ['query']], auth),
  ).toEqual(['key=q']);
});

test('a credential that throws or hangs is an error like any other', async () => {
  const secured = { ...endpoint, security: [['token']] };
  const callWith = (token: () => Promise<string>) =>
    createCaller(definition, { baseUrl: server.baseUrl, auth: { token } });
  expect((await callWith(() => Promise.reject(new Error()))(secured)).error?.code).toBe(
    'Unexpected',
  );
  const waiting = callWith(() => new Promise(() => undefined))(
    secured,
    {},
    { signal: AbortSignal.timeout(1) },
  );
  expect((await waiting).error?.code).toBe('Aborted');
});

test("the document's server and an endpoint's own serve until the caller names one", async () => {
  const { baseUrl } = server;
  const withServer = {
    server: `${baseUrl}/{stage}/{version}`,
    serverVariables: { stage: 'live', version: 'v1' },
  };
  const elsewhere = { ...endpoint, server: `${baseUrl}/files` };
  await createCaller(withServer, { serverVariables: { stage: 'test' } })(endpoint);
  await createCaller(withServer)(elsewhere);
  await createCaller(withServer, { baseUrl })(elsewhere);
  await createCaller(withServer, createClient({ baseUrl: `${baseUrl}/own` }))(endpoint);
  expect(server.seen.map(({ url }) => url)).toEqual(['/test/v1/a', '/files/a', '/a', '/own/a']);
});

test('outside a browser, a relative server needs a baseUrl', async () => {
  const { error } = await createCaller({ server: '/v3' })(endpoint);
  expect([error?.code, error?.message]).toEqual(['Request', expect.stringContaining('baseUrl')]);
});

test("a call's headers go over the endpoint's, and those over the client's", async () => {
  const client = createClient({ baseUrl: server.baseUrl, headers: { a: '1', b: '1', c: '1' } });
  await createCaller({}, { client })(endpoint, { headers: { B: 2, C: 2 } }, { headers: { C: 3 } });
  expect(server.seen[0]?.headers).toMatchObject({ a: '1', b: '2', c: '3' });
});

test("a given client's codec writes the body and reads the answer", async () => {
  const json = { parse: (text: string) => `read ${text}`, stringify: String };
  const call = createCaller({}, createClient({ baseUrl: server.baseUrl, json }));
  server.answer.body = '1';
  expect(await call({ ...endpoint, method: 'POST' }, { body: 2n ** 64n }).unwrap()).toBe('read 1');
  expect(String(server.seen[0]?.body)).toBe('18446744073709551616');
});

test('a controller in place of its signal is Request', async () => {
  const call = createCaller({}, { baseUrl: server.baseUrl });
  const { error } = await call(endpoint, {}, { signal: untyped(new AbortController()) });
  expect([error?.code, error?.message]).toEqual(['Request', expect.stringContaining('signal')]);
});
