import { setTimeout } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { expect, jest, test } from '@jest/globals';
import { Client, StreamableHTTPClientTransport } from '@modelcontextprotocol/client';
import { serveTools } from 'twotrack/mcp';
import { unfinished, type Responder } from '../client/loopback.js';
import { cleanUps, only, toolsOf, upstream } from './fixtures.js';

setFlagsFromString('--expose-gc');
const gc = runInNewContext('gc') as () => void;
const authorization = 'Bearer mine';

/** A weakly held object survives the turn in which it was last used. */
async function collectGarbage() {
  await setTimeout(20);
  gc();
}

async function start(responder: Responder) {
  const { url: baseUrl, seen } = await upstream(responder);
  const spy = jest.spyOn(process.stderr, 'write').mockReturnValue(true);
  const options = { http: 0, baseUrl, env: { MCP_TOKEN: 'mine' } };
  const server = (await serveTools(toolsOf(only()), options)).unwrap();
  spy.mockRestore();
  cleanUps.push(() => server.close());
  const arrival = async (count: number) => {
    while (seen.length < count) await setTimeout(5);
  };
  /** Whether each of the API's requests is closed within the time. */
  const closed = (wait: number) =>
    Promise.all(
      seen.map((request) =>
        Promise.race([request.closed.then(() => true), setTimeout(wait, false, { ref: false })]),
      ),
    );
  return { url: server.url!, seen, arrival, closed };
}

async function startCall(url: string, mode: 'legacy' | 'auto') {
  const client = new Client({ name: 'spec', version: '1' }, { versionNegotiation: { mode } });
  const requestInit = { headers: { authorization } };
  await client.connect(new StreamableHTTPClientTransport(new URL(url), { requestInit }));
  cleanUps.push(() => client.close());
  const controller = new AbortController();
  const answer = client.callTool({ name: 'act', arguments: {} }, controller).catch(String);
  return { client, controller, answer };
}

const post = (url: string, body: unknown, headers = {}) =>
  fetch(url, {
    method: 'POST',
    headers: {
      authorization,
      accept: 'application/json, text/event-stream',
      'content-type': 'application/json',
      ...headers,
    },
    body: typeof body === 'string' ? body : JSON.stringify(body),
  });

const silent: Responder = () => undefined;
const events = unfinished(200, 'data: 1\n\n', { 'content-type': 'text/event-stream' });

test.each([
  ['2025-11-25', 'a response', 'legacy', silent],
  ['2025-11-25', 'events', 'legacy', events],
  ['2026-07-28', 'a response', 'auto', silent],
  ['2026-07-28', 'the rest of a body', 'auto', unfinished()],
] as const)(
  'a client of %s cancels a call that waits for %s, after a garbage collection',
  async (version, _what, mode, responder) => {
    const { url, arrival, closed } = await start(responder);
    const { client, controller } = await startCall(url, mode);
    expect(client.getNegotiatedProtocolVersion()).toBe(version);
    await arrival(1);
    await collectGarbage();

    controller.abort();
    expect(await closed(3000)).toEqual([true]);
  },
);

test('a client of 2025-11-25 that goes away ends its call, after a garbage collection', async () => {
  const { url, arrival, closed } = await start(silent);
  const { client } = await startCall(url, 'legacy');
  await arrival(1);
  await collectGarbage();

  await client.close();
  expect(await closed(3000)).toEqual([true]);
});

test("a client's cancellation spares another client's call with the same id", async () => {
  const waiting: Parameters<Responder>[0][] = [];
  const { url, seen, arrival } = await start((response) => waiting.push(response));
  const spared = await startCall(url, 'legacy');
  await arrival(1);
  const cancelled = await startCall(url, 'legacy');
  await arrival(2);

  cancelled.controller.abort();
  await seen[1]!.closed;
  waiting[0]!.end('done');
  expect(await spared.answer).toMatchObject({ content: [{ text: 'done' }] });
});

test('a batch is aborted when its last call is cancelled, and only from its own session', async () => {
  const { url, arrival, closed } = await start(silent);
  const session = { 'mcp-session-id': 'one' };
  const call = (id: unknown) => ({
    jsonrpc: '2.0',
    id,
    method: 'tools/call',
    params: { name: 'act', arguments: {} },
  });
  const cancel = (requestId: unknown, headers: object) =>
    post(
      url,
      { jsonrpc: '2.0', method: 'notifications/cancelled', params: { requestId } },
      headers,
    );
  const batch = await post(url, [call(1), call('1')], session);
  await arrival(2);

  await cancel(1, session);
  await cancel('1', {});
  expect(await closed(50)).toEqual([false, false]);
  expect((await cancel('1', session)).status).toBe(202);
  expect(await closed(3000)).toEqual([true, true]);
  expect(await batch.text()).not.toContain('result');
});

test('a request that is no JSON, too large or no POST is refused', async () => {
  const { url } = await start(silent);
  expect((await post(url, '{')).status).toBe(400);
  expect((await fetch(url, { headers: { authorization } })).status).toBe(405);
  expect((await post(url, ' '.repeat(4 * 1024 * 1024 + 1))).status).toBe(413);
});
