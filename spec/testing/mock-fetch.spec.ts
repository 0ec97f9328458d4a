import { getEventListeners } from 'node:events';
import { afterEach, expect, jest, test } from '@jest/globals';
import { createClient } from 'twotrack/client';
import { mockFetch } from 'twotrack/testing';

const baseUrl = 'https://api.test';
afterEach(() => void jest.useRealTimers());

test.each([
  ['GET /users/{id}', '/users/a%2Fb%2520', { id: 'a/b%20' }],
  ['GET /files/{name}.{type}', '/files/a.json?x=1', { name: 'a', type: 'json' }],
  ['* /café/{id}', '/caf%C3%A9/100%', { id: '100%' }],
  ['GET https://api.test/', baseUrl, {}],
])('%s matches %s', async (route, url, params) => {
  const fetch = mockFetch({ [route]: (call) => ({ json: call.params }) });
  expect(await (await fetch(url)).json()).toEqual(params);
});

test.each([
  ['POST /a', '/a'],
  ['GET /a/{id}', '/a/1/2'],
  ['GET /a/{id}', '/a/'],
  ['GET /a.b', '/axb'],
  ['GET https://api.test/a', '/a'],
])('%s does not match GET %s', async (route, url) => {
  const fetch = mockFetch({ [route]: {} });
  await expect(fetch(url)).rejects.toThrow(`Its routes:\n  ${route}`);
  expect(fetch.calls).toMatchObject([{ path: url, route: undefined }]);
});

test('records a Request as plain data', async () => {
  const fetch = mockFetch({ 'PUT /a': { status: 204 } });
  const init = { method: 'PUT', headers: { 'X-Key': 'k' }, body: '{"a":1}' };
  const response = await fetch(new Request(`${baseUrl}/a?t=1&t=2&u=3`, init));
  expect([response.status, response.url]).toEqual([204, `${baseUrl}/a?t=1&t=2&u=3`]);
  expect(fetch.calls).toMatchObject([
    { query: { t: ['1', '2'], u: '3' }, headers: { 'x-key': 'k' }, json: { a: 1 } },
  ]);
});

test('gives one Response many times', async () => {
  const fetch = mockFetch({ 'GET /a': new Response('hi', { status: 201 }) });
  await (await fetch('/a')).body?.cancel();
  const response = await fetch('/a');
  expect([response.status, await response.text()]).toEqual([201, 'hi']);
});

test('gives a Response without a body many times, and one from a function as it is', async () => {
  const made = new Response('hi');
  const fetch = mockFetch({ 'GET /a': new Response(null, { status: 204 }), 'GET /b': () => made });
  expect([(await fetch('/a')).status, (await fetch('/a')).status]).toEqual([204, 204]);
  expect(await fetch('/b')).toBe(made);
});

test('answers HEAD with the headers alone', async () => {
  const response = await mockFetch({ '* /a': { json: 1 } })('/a', { method: 'HEAD' });
  expect([response.headers.get('content-type'), response.body]).toEqual(['application/json', null]);
});

test('in a browser, a path is relative to the page', async () => {
  const fetch = mockFetch({ 'GET /shop/a': {} });
  Reflect.set(globalThis, 'location', { href: `${baseUrl}/shop/` });
  try {
    expect((await fetch('a')).url).toBe(`${baseUrl}/shop/a`);
  } finally {
    Reflect.deleteProperty(globalThis, 'location');
  }
});

test('an endless delay waits for the abort', async () => {
  const signal = AbortSignal.timeout(20);
  const pending = mockFetch({ 'GET /a': { delay: Infinity } })('/a', { signal });
  await expect(pending).rejects.toMatchObject({ name: 'TimeoutError' });
});

test('gives a list in turn and repeats its last', async () => {
  const fetch = mockFetch({ 'GET /a': [{ networkError: true }, { status: 503 }, { json: 0 }] });
  const client = createClient({ baseUrl, fetch, retry: true });
  expect(await client.get('/a')).toMatchObject({ value: 0 });
  expect(await client.get('/a')).toMatchObject({ value: 0 });
  expect(fetch.calls).toHaveLength(4);
});

test("the client's error lists the routes", async () => {
  const fetch = mockFetch({ 'GET /users/{id}': {}, 'POST /users': {} });
  expect(await createClient({ baseUrl, fetch }).get('/user')).toMatchObject({
    error: { message: expect.stringContaining('GET /users/{id}\n  POST /users') },
  });
});

test('a delay ends on time or on abort, and leaves nothing behind', async () => {
  jest.useFakeTimers({ doNotFake: ['nextTick', 'queueMicrotask'] });
  const fetch = mockFetch({ 'GET /a': { delay: 100 } });
  const controller = new AbortController();
  const { signal } = controller;
  const answered = jest.fn();
  void fetch('/a', { signal }).then(answered);
  await jest.advanceTimersByTimeAsync(99);
  expect(answered).not.toHaveBeenCalled();
  await jest.advanceTimersByTimeAsync(1);
  expect(answered).toHaveBeenCalled();
  expect(getEventListeners(signal, 'abort')).toEqual([]);

  const pending = fetch('/a', { signal });
  await jest.advanceTimersByTimeAsync(50);
  controller.abort('stop');
  await expect(pending).rejects.toBe('stop');
  await jest.advanceTimersByTimeAsync(0);
  expect(jest.getTimerCount()).toBe(0);
  await expect(fetch('/a', { signal })).rejects.toBe('stop');
  expect(fetch.calls).toHaveLength(2);
});

test('names a mistake in the routes', async () => {
  expect(() => mockFetch({ '/a': {} })).toThrow('must be a method and a path');
  expect(() => mockFetch({ 'GET /a': [] })).toThrow('has no answer');
  await expect(mockFetch({})('/a')).rejects.toThrow('Its routes: none');
  const fetch = mockFetch({ 'GET /a': () => ({ id: 1 }) as never });
  await expect(fetch('/a')).rejects.toThrow('{ json: data }');
});
