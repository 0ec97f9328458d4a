// Prints what 5,000 calls to a misbehaving server come to and leave behind, which Jest would hide.
import { getEventListeners } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import fc from 'fast-check';
import type { CallOptions } from 'twotrack/client';
import {
  listen,
  raw,
  reply,
  reset,
  stall,
  truncate,
  unfinished,
  type Responder,
} from '../loopback.js';
import { createClient } from '../transport.js';

const CALLS = 5000;
const CONCURRENCY = 50;

const controllers = new Map<string, AbortController>();
const abort: Responder = (_response, { url }) => {
  controllers.get(url)!.abort();
};
const resetInBody: Responder = (response, request) =>
  response.write('[1,', () => reset(response, request));

// Only calls that can end in no other way have a short timeout, so a slow machine changes nothing.
const faults: [expected: string, responder: Responder, options?: CallOptions][] = [
  ['Network', reset],
  ['Network', reset, { retry: { attempts: 2, baseDelay: 1 } }],
  ['Network', resetInBody],
  ['Network', truncate],
  ['Network', raw('')],
  ['Network', raw('\0\x01 not HTTP\r\n\r\n')],
  ['Network', raw('HTTP/1.1 200 OK\r\ntransfer-encoding: chunked\r\n\r\nzz\r\n')],
  ['Decode', reply(200, 'not gzip', { 'content-encoding': 'gzip' })],
  ['Timeout', stall, { timeout: 50 }],
  ['Timeout', unfinished(), { timeout: 50 }],
  ['Aborted', abort],
  ['Decode', reply(200, '<html>')],
  ['Decode', reply(200, Buffer.from([0xff, 0, 0x80]))],
  ['Decode', unfinished(200, '1'.repeat(2000))],
  ['Response', reply(502, '<html>')],
  ['Response', unfinished(500, '1'.repeat(2000))],
];

let rejections = 0;
process.on('unhandledRejection', () => rejections++);

const plan = fc.sample(fc.noBias(fc.nat(faults.length - 1)), { seed: 5, numRuns: CALLS });
let unanswered = 0;
const server = await listen((response, request) => {
  unanswered++;
  void request.closed.then(() => unanswered--);
  faults[plan[Number(request.url.slice(1))]!]![1](response, request);
});
const api = createClient({ baseUrl: server.url, maxBodyBytes: 1000 });

const wrong: string[] = [];
let settled = 0;
const queue = plan.entries();
async function work() {
  for (const [index, fault] of queue) {
    const [expected, , options] = faults[fault]!;
    const controller = new AbortController();
    controllers.set(`/${index}`, controller);
    const { error } = await api.get(`/${index}`, { ...options, signal: controller.signal });
    settled++;
    if (error?.code !== expected) wrong.push(`fault ${fault}: ${String(error?.message)}`);
  }
}
await Promise.all(Array.from({ length: CONCURRENCY }, work));

const active = (kind: string) =>
  process.getActiveResourcesInfo().filter((name) => name === kind).length;

/** Gives a count some seconds to reach zero, since sockets close a little after their calls. */
async function remaining(count: () => number) {
  for (let turn = 0; turn < 500 && count() > 0; turn++) await sleep(10);
  return count();
}

const timers = active('Timeout');
const listeners = [...controllers.values()].flatMap(({ signal }) =>
  getEventListeners(signal, 'abort'),
).length;
// Counted while the server is up: what remains after these are the pool's idle connections.
const busySockets = await remaining(() => unanswered);
server.close();
const sockets = await remaining(() => active('TCPSocketWrap'));

console.log(
  JSON.stringify({
    settled,
    wrong: [...new Set(wrong)],
    rejections,
    timers,
    listeners,
    busySockets,
    sockets,
  }),
);
