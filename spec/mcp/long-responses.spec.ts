import { expect, test } from '@jest/globals';
import { reply, truncate, unfinished } from '../client/loopback.js';
import { only, serve } from './fixtures.js';

const env = { API_HEADERS: '{"x-key":"hunter2hunter2"}' };

async function textsOf(body: string | Buffer, maxAnswerLength: number, type = 'application/json') {
  const responder = reply(200, body, { 'content-type': type });
  const { call } = await serve(only(), { maxAnswerLength, env }, responder);
  return (await call('act')).content.map((block) => (block as { text: string }).text);
}

test.each([200, 500])('a response of status %i over 64 MiB is too large', async (status) => {
  const responder = unfinished(status, '[', { 'content-length': 64 * 1024 * 1024 + 1 });
  expect(await (await serve(only(), {}, responder)).call('act')).toMatchObject({
    isError: true,
    text: `HTTP ${status}\nThe response is too large to read. Ask for less, with a filter or a smaller page.`,
  });
});

test('a body that breaks off is an error', async () => {
  expect(await (await serve(only(), {}, truncate)).call('act')).toMatchObject({ isError: true });
});

test('brackets, commas and quotes in the strings of dropped items are not counted', async () => {
  const json = JSON.stringify({ a: ['é', '"],[', ['\\', { b: ',' }], '}'], next: 1 });
  expect(await textsOf(json, 21)).toEqual([
    '{"a":["é"],"next":1}',
    expect.stringContaining('"a" has the first 1 of 4 items'),
  ]);
});

test.each([
  ['numbers apart', '1   2   3   4   5   6'],
  ['a log', '[INFO]      [WARN]      '],
  ['an unclosed array', '[1,2,3,4,5,6,7,8,9,10,11'],
  ['one long string', `["${'x'.repeat(99)}"]`],
])('%s is cut, and not passed off as shortened JSON', async (_name, text) => {
  expect(await textsOf(text, 15)).toEqual([
    expect.stringContaining(`${text.slice(0, 15)}\n[Cut after 15 of ${text.length} characters.`),
  ]);
});

test('characters are counted, not bytes', async () => {
  expect(await textsOf('é€😀', 4, 'text/plain')).toEqual(['é€😀']);
  expect((await textsOf('é€😀'.repeat(3), 4, 'text/plain'))[0]).toContain('after 4 of 12 char');
});

test.each([
  ['application/json', Buffer.from('\uFEFF["é", 2, 3, 4]')],
  ['application/json', Buffer.from('\uFEFF["é", 2, 3, 4]', 'utf16le')],
  ['application/json; charset=latin1', Buffer.from('["é", 2, 3, 4]', 'latin1')],
])('%s in another encoding is shortened too (%#)', async (type, bytes) => {
  expect((await textsOf(bytes, 7, type))[0]).toBe('["é",2]');
});

test('a credential is redacted where the text is cut, and in shortened JSON and its notice', async () => {
  expect((await textsOf('ab hunter2hunter2 cd', 8, 'text/plain'))[0]).toMatch(/^ab \[reda\n/);
  expect(await textsOf(JSON.stringify({ hunter2hunter2: Array(30).fill(1) }), 22)).toEqual([
    '{"[redacted]":[1]}',
    expect.stringContaining('"[redacted]" has the first 1 of 30'),
  ]);
});
