import { expect, test } from '@jest/globals';
import { Result, UnauthorizedError } from 'twotrack';
import { namesIn, record, recorded } from './fixtures.js';

test.each([
  'password',
  'newPassword',
  'Authorization',
  'refresh_token',
  'X-API-Key',
  'set-cookie',
  'CLIENT_SECRET',
  'auth',
  'rawHeaders',
])('%s is hidden wherever it is a key', (key) => {
  const fields = { [key]: 'hunter2' };
  const places = [
    { deep: [fields] },
    { [key]: { nested: 'hunter2' } },
    new Map(Object.entries(fields)),
    Object.entries(fields),
    new UnauthorizedError('No', { meta: fields, cause: Object.assign(new Error(), fields) }),
    Result.ok(fields),
    JSON.stringify(fields),
    new URL(`https://example.com/?a=1&${key}=hunter2`),
    `GET / HTTP/1.1\r\n${key}: hunter2\r\n`,
  ];
  for (const place of places) {
    const text = JSON.stringify(recorded(place));
    expect(text).toContain('[Redacted]');
    expect(text).not.toContain('hunter2');
  }
});

test.each([
  ['postgres://ann:p@ss@db/shop', 'postgres://ann:[Redacted]@db/shop'],
  ['sent Bearer abcdefgh.12345678 twice', 'sent Bearer [Redacted] twice'],
  ['/in?next=/a?token=x&page=2', '/in?next=/a?token=[Redacted]&page=2'],
  ['PASSWORD="two words" USER=ann', 'PASSWORD=[Redacted] USER=ann'],
  ['{"token": "a\\"b", "id": 1}', '{"token": [Redacted], "id": 1}'],
  ['{"id":1,"secrets":["a","b"]}', '{"id":1,"secrets":[Redacted]'],
])('%s', (text, snapshot) => {
  expect(recorded(text)).toBe(snapshot);
});

test('a secret that straddles the cut is hidden', () => {
  expect(recorded(`${' '.repeat(485)}db://ann:hunter2@host`)).not.toContain('hun');
  expect(recorded(`{"token":"${'s'.repeat(5000)}"}`)).toBe('{"token":[Redacted]…');
});

test('what only resembles a secret stays', () => {
  const harmless = {
    author: 'Ann',
    passenger: 'Bo',
    messages: ['Invalid token: expired', 'Bearer token missing', 'http://host:80/a@b'],
    issue: ['password', 'is too short', 8],
  };
  expect(recorded(harmless)).toEqual(harmless);
});

test("a flow's name is redacted too", () => {
  const recorder = record();
  Result.ok().trace('GET /feed?api_key=abc');
  expect(namesIn(recorder)).toEqual(['GET /feed?api_key=[Redacted]']);
});

test('names and patterns add to the defaults', () => {
  const value = { workEmail: 1, pin1: 2, pin2: 3, spin: 4, token: 5 };
  expect(recorded(value, { redact: ['e-mail', /^pin/g] })).toEqual({
    workEmail: '[Redacted]',
    pin1: '[Redacted]',
    pin2: '[Redacted]',
    spin: 4,
    token: '[Redacted]',
  });
});

test('an error stays marked as one', () => {
  expect(recorded(new Error('no'), { redact: ['type'] })).toHaveProperty('$type', 'Error');
});

test('false hides nothing', () => {
  const value = { password: 'a', url: 'db://ann:b@host?token=c' };
  expect(recorded(value, { redact: false })).toEqual(value);
});
