import { expect, jest, test } from '@jest/globals';
import { McpServer } from '@modelcontextprotocol/server';
import { registerTools, serveTools } from 'twotrack/mcp';
import { credentialVariables } from '../../lib/mcp/variables.js';
import { reply, type Responder } from '../client/loopback.js';
import { only, operation, parameter, serve, toolsOf, upstream } from './fixtures.js';

const securitySchemes = {
  bearerAuth: { type: 'http', scheme: 'bearer' },
  login: { type: 'http', scheme: 'basic' },
  'header-key': { type: 'apiKey', in: 'header', name: 'X-Key' },
  queryKey: { type: 'apiKey', in: 'query', name: 'key' },
  cookieKey: { type: 'apiKey', in: 'cookie', name: 'session' },
};
const env = {
  API_AUTH_BEARER_AUTH: 'SECRET-bearer\n',
  API_AUTH_LOGIN_USERNAME: 'ada',
  API_AUTH_LOGIN_PASSWORD: 'SECRET-password',
  API_AUTH_HEADER_KEY: 'SECRET"header',
  API_AUTH_QUERY_KEY: 'SECRET/query+=',
  API_AUTH_COOKIE_KEY: 'SECRET-cookie',
};
const basic = btoa('ada:SECRET-password');
const secured = (schemes: string[], parameters: object[] = []) =>
  only(
    { security: [Object.fromEntries(schemes.map((name) => [name, []]))], parameters },
    { securitySchemes },
  );

test.each([
  ['bearerAuth', { headers: { authorization: 'Bearer SECRET-bearer' } }],
  ['login', { headers: { authorization: `Basic ${basic}` } }],
  ['header-key', { headers: { 'x-key': 'SECRET"header' } }],
  ['queryKey', { url: '/act?key=SECRET%2Fquery%2B%3D' }],
  ['cookieKey', { headers: { cookie: 'session=SECRET-cookie' } }],
])('%s is sent from its variable, and redacted from an echo', async (scheme, request) => {
  const echo =
    (status: number): Responder =>
    (response, { url, headers }) =>
      response.writeHead(status).end(JSON.stringify({ url, headers }));
  const { call, seen } = await serve(secured([scheme]), { env }, echo(200), echo(400));
  for (const { text } of [await call('act'), await call('act')]) {
    expect(text).toContain('[redacted]');
    expect(text).not.toContain('SECRET');
    expect(text).not.toContain(basic);
  }
  expect(seen[0]).toMatchObject(request);
});

test.each([
  ['API_AUTH_LOGIN_USERNAME', 'SECRET:'],
  ['API_AUTH_LOGIN_PASSWORD', ':SECRET'],
])('a key in %s alone is sent and redacted', async (variable, pair) => {
  const options = { env: { [variable]: 'SECRET' } };
  const { call, seen } = await serve(secured(['login']), options, reply(200, 'got SECRET'));
  expect((await call('act')).text).toBe('got [redacted]');
  expect(seen[0]?.headers.authorization).toBe(`Basic ${btoa(pair)}`);
});

test('a secret is not left in escaped JSON, at a cut, in bytes or in a failure to send', async () => {
  const { call } = await serve(
    secured(['queryKey']),
    { env, maxAnswerLength: 200 },
    reply(200, '"SECRET\\/query\\u002B="'),
    reply(200, `${'.'.repeat(192)}SECRET/query+=`),
    reply(200, '\0SECRET/query+=', { 'content-type': 'image/png' }),
    (response) => response.socket?.destroy(),
  );
  expect((await call('act')).text).toBe('"[redacted]"');
  expect((await call('act')).text).toContain('.[redacte\n');
  expect((await call('act')).text).toContain('hold a credential');
  const failed = await call('act');
  expect(failed.isError).toBe(true);
  expect(failed.text).not.toContain('SECRET');
});

test('arguments cannot replace a credential or add a header, even where the document declares it', async () => {
  const parameters = [
    parameter('header', 'x-KEY'),
    parameter('header', 'Authorization'),
    parameter('header', 'Cookie'),
    parameter('header', 'Host'),
    parameter('header', 'x-trace'),
    parameter('query', 'key'),
    parameter('query', 'filter', { type: 'object' }),
    parameter('cookie', 'session'),
  ];
  const { call, seen } = await serve(secured(['header-key', 'queryKey'], parameters), { env });
  for (const input of [
    ...['x-KEY', 'Authorization', 'Cookie', 'Host', 'x-other'].map((name) => ({
      headers: { [name]: 'mine' },
    })),
    { headers: { 'x-trace': 'a\r\nx-key: mine' } },
    { query: { key: 'mine' } },
    { query: { filter: { key: 'mine' } } },
    { cookies: { session: 'mine' } },
    { baseUrl: 'mine' },
  ])
    expect([input, (await call('act', input)).isError]).toEqual([input, true]);
  expect(seen).toEqual([]);

  await call('act', { headers: { 'x-trace': '7' } });
  expect(seen[0]?.headers).toMatchObject({
    'x-trace': '7',
    'x-key': 'SECRET"header',
    cookie: 'session=SECRET-cookie',
  });
});

test('API_HEADERS are sent, outrank arguments and are redacted', async () => {
  const { call, seen } = await serve(
    only({ parameters: [parameter('header', 'x-tenant')] }),
    { env: { API_HEADERS: '{"Authorization":"Token SECRET","X-Tenant":"north"}' } },
    reply(200, 'got SECRET'),
  );
  expect((await call('act', { headers: { 'x-tenant': 'south' } })).text).toBe('got [redacted]');
  expect(seen[0]?.headers).toMatchObject({ authorization: 'Token SECRET', 'x-tenant': 'north' });
});

test('a refusal names the variables that are not set', async () => {
  const { call } = await serve(secured(['login']), {}, reply(401));
  expect((await call('act')).text).toContain('API_AUTH_LOGIN_USERNAME and API_AUTH_LOGIN_PASSWORD');
});

test('schemes with like names get variables of their own', () => {
  const bearer = { type: 'bearer' } as const;
  const variables = credentialVariables({ securitySchemes: { apiKey: bearer, api_key: bearer } });
  expect([...variables.values()]).toEqual([['API_AUTH_API_KEY'], ['API_AUTH_API_KEY_2']]);
});

test('a scheme whose name has no ASCII letter still gets a variable', () => {
  const variables = credentialVariables({ securitySchemes: { 認証: { type: 'bearer' } } });
  expect([...variables.values()]).toEqual([['API_AUTH']]);
});

test("without options, the settings are the process's environment", async () => {
  const toolSet = toolsOf(only());
  const environment = jest.replaceProperty(process, 'env', {});
  try {
    expect((await serveTools(toolSet)).error?.message).toContain('Set API_BASE_URL');
    environment.replaceValue({ API_BASE_URL: (await upstream()).url });
    expect(registerTools(new McpServer({ name: 'spec', version: '1' }), toolSet).isOk).toBe(true);
  } finally {
    environment.restore();
  }
});

test.each([0, NaN])('a maxAnswerLength of %p is refused', (maxAnswerLength) => {
  const server = new McpServer({ name: 'spec', version: '1' });
  expect(registerTools(server, toolsOf(only()), { maxAnswerLength }).error?.message).toBe(
    'maxAnswerLength must be 1 or more.',
  );
});

test.each([
  [{}, 'Set API_BASE_URL'],
  [{ API_BASE_URL: '' }, 'Set API_BASE_URL'],
  [{ API_BASE_URL: '127.0.0.1:1' }, 'must start with http'],
  [{ API_BASE_URL: 'http://ada:SECRET@127.0.0.1:1' }, 'no user name or password'],
  [{ API_BASE_URL: 'http://127.0.0.1:1', API_HEADERS: 'a: SECRET' }, 'API_HEADERS must be'],
  [{ API_BASE_URL: 'http://127.0.0.1:1', API_HEADERS: '["SECRET"]' }, 'API_HEADERS must be'],
])('the settings %j are refused', (given, message) => {
  const server = new McpServer({ name: 'spec', version: '1' });
  const toolSet = toolsOf({ ...only(), servers: [{ url: '/v1' }] });
  const { error } = registerTools(server, toolSet, { env: given });
  expect(error?.message).toContain(message);
  expect(error?.message).not.toContain('SECRET');
});

test("the base URL is the option, else the variable, else the document's", async () => {
  const { url, seen } = await upstream();
  const document = {
    servers: [{ url: `${url}/{stage}`, variables: { stage: { default: 'shared' } } }],
    paths: {
      '/a': { get: operation('a') },
      '/b': { get: operation('b', { servers: [{ url: `${url}/own` }] }) },
    },
  };
  const variable = { API_BASE_URL: `${url}/variable` };
  for (const options of [
    { baseUrl: `${url}/option`, env: variable },
    { baseUrl: new URL('/object', url) },
    { env: variable },
    { env: { API_BASE_URL: undefined } },
  ]) {
    const { call } = await serve(document, options);
    await call('a');
    await call('b');
  }
  expect(seen.map((request) => request.url).join(' ')).toBe(
    '/option/a /option/b /object/a /object/b /variable/a /variable/b /shared/a /own/b',
  );
});
