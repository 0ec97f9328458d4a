import { expect, test } from '@jest/globals';
import { describeTools } from '../../lib/openapi/index.js';
import { reply, unfinished } from '../client/loopback.js';
import { read } from '../openapi/cases/read.js';
import { only, serve } from './fixtures.js';

const textsOf = ({ content }: { content: object[] }) =>
  content.map((block) => (block as { text: string }).text);
const EVENTS = { 'content-type': 'text/event-stream' };

test("data that holds a header's short value is not redacted, and a credential still is", async () => {
  const env = {
    API_HEADERS:
      '{"X-Tenant":"north","X-Debug":"true","X-Api-Key":"k3y5","X-Mine":"0123456789abcdef"}',
  };
  const data = '{"active":true,"city":"Northampton"}';
  const { call } = await serve(
    describeTools(await read('mcp-redacts-data').unwrap()),
    { env },
    reply(200, data),
    reply(200, 'k3y5 0123456789abcdef'),
  );
  expect([(await call('getAccount')).text, (await call('getAccount')).text]).toEqual([
    data,
    '[redacted] [redacted]',
  ]);
});

test('the status and the headers that lead on come beside the body', async () => {
  const headers = { link: '</books?page=2>; rel="next"', 'x-total-count': '9', 'x-other': '1' };
  const { call } = await serve(
    describeTools(await read('mcp-response-headers').unwrap()),
    {},
    reply(200, '[1]', headers),
    reply(202, '{}', { location: '/jobs/1' }),
  );
  expect(textsOf(await call('listBooks'))).toEqual([
    '[1]',
    `HTTP 200\nLink: ${headers.link}\nX-Total-Count: 9`,
  ]);
  expect(textsOf(await call('listBooks'))).toEqual(['{}', 'HTTP 202\nLocation: /jobs/1']);
});

test('declared headers come too, redacted, but no cookie', async () => {
  const responses = { 200: { headers: { ETag: {}, 'Set-Cookie': {} } } };
  const env = { API_HEADERS: '{"Authorization":"SECRET"}' };
  const { call } = await serve(
    only({ responses }),
    { env },
    reply(200, '1', { etag: 'SECRET', 'set-cookie': 'a=b' }),
  );
  expect(textsOf(await call('act'))).toEqual(['1', 'HTTP 200\nETag: [redacted]']);
});

test('indented JSON is compacted, and keeps its digits and the spaces in its strings', async () => {
  const { call } = await serve(
    only(),
    { maxAnswerLength: 40 },
    reply(200, '{\n    "id": 9007199254740993,\n    "a": " \\", ["\n}'),
  );
  expect(textsOf(await call('act'))).toEqual(['{"id":9007199254740993,"a":" \\", ["}']);
});

test('JSON that is still too long has its longest arrays shortened, and keeps its cursor', async () => {
  const data = Array.from({ length: 5000 }, (_, id) => ({ id, tags: ['a', 'b'] }));
  const { call } = await serve(
    only(),
    { maxAnswerLength: 1000 },
    reply(200, JSON.stringify({ data, next: 'cursor' })),
  );
  const [text = '', notice] = textsOf(await call('act'));
  expect(JSON.parse(text)).toEqual({ data: data.slice(0, 36), next: 'cursor' });
  expect(notice).toContain('"data" has the first 36 of 5000 items');
});

test('a stream gives its whole events until the time is up, and is closed', async () => {
  const { call, seen } = await serve(
    only(),
    { timeout: 300 },
    unfinished(200, 'data: 1\r\n\r\ndata: 2\r\n', EVENTS),
  );
  expect(textsOf(await call('act'))).toEqual([
    'data: 1\r\n\r\n',
    expect.stringContaining('still open after 300 ms'),
  ]);
  await seen[0]?.closed;
});

test('a stream that ends comes whole, and one that is too long stops at once', async () => {
  const { call } = await serve(
    only(),
    { maxAnswerLength: 20 },
    reply(200, 'data: 1\n\n', EVENTS),
    unfinished(200, 'data: 1\n\n'.repeat(9), EVENTS),
  );
  expect(textsOf(await call('act'))).toEqual(['data: 1\n\n']);
  expect(textsOf(await call('act'))).toEqual([
    'data: 1\n\ndata: 1\n\n',
    expect.stringContaining('longer than'),
  ]);
});
