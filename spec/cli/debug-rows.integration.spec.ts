// The page's rows for a server under `twotrack debug`, read from the page's event stream.
import { spawn, type ChildProcessWithoutNullStreams } from 'node:child_process';
import { once } from 'node:events';
import { cp } from 'node:fs/promises';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { afterAll, beforeAll, beforeEach, expect, test } from '@jest/globals';
import type { Flow } from '../../lib/debug/flow.js';
import type { Update } from '../../lib/debug/viewer/protocol.js';
import { dist } from '../support/built.js';
import { removeFolder, temporaryFolder, writeFiles } from '../support/folders.js';
import { repository } from '../support/run.js';

const server = `
import { createServer } from 'node:http';
import { AsyncResult, Fault, Result } from 'twotrack';
import { toResponse } from 'twotrack/http';

const reject = (reason) => Result.err(reason);
const [SENT, MAPPED, ASKED] = [
  Result.err('sent'),
  Result.err('mapped'),
  Result.err('asked'),
];
const routes = {
  parse: () => Result.try(() => JSON.parse('{')),
  reject: (reason) => reject(reason),
  kind: (kind) => reject({ kind }),
  forget() {
    AsyncResult.try(() => Promise.reject(new Error('lost')));
  },
  sent: () => SENT,
  mapped: () => MAPPED.map(String).mapErr(String),
  asked: () => Result.ok(ASKED.isErr && ASKED.error),
  fallback: () => Result.ok(reject('unsaved').value ?? 'default'),
  recover: () => AsyncResult.err('down').orElse(async () => Result.ok('cached')),
  nested: () => Result.ok({ inner: Result.err('boom') }).trace('nested'),
  many() {
    for (let index = 1; index <= 300; index++) reject(Fault.of('E' + index, 'failed'));
  },
  traced() {
    for (let index = 1; index <= 300; index++) Result.ok().trace('E' + index);
  },
};
const server = createServer(async (request, response) => {
  const [, route, argument] = request.url.split('/');
  await toResponse((await routes[route](argument)) ?? Result.ok());
  response.end();
}).listen(0, '127.0.0.1', () => console.log('http://127.0.0.1:' + server.address().port + '/'));
process.stdin.on('end', () => process.exit()).resume();
`;

let project: string;
let app: string;
let page: string;
let markers = 0;
const children: ChildProcessWithoutNullStreams[] = [];

async function urlIn(stream: NodeJS.ReadableStream) {
  return new Promise<string>((resolve) => {
    stream.on('data', (chunk) => {
      const url = /http:\S+/.exec(String(chunk));
      if (url) resolve(url[0]);
    });
  });
}

function debug(file: string) {
  const bin = 'node_modules/twotrack/dist/bin.js';
  const child = spawn(process.execPath, [bin, 'debug', '--', 'node', file], { cwd: project });
  children.push(child);
  return child;
}

beforeAll(async () => {
  project = await temporaryFolder();
  const installed = path.join(project, 'node_modules/twotrack');
  await cp(dist, path.join(installed, 'dist'), { recursive: true });
  await cp(path.join(repository, 'package.json'), path.join(installed, 'package.json'));
  await writeFiles(project, {
    'server.mjs': server,
    'orders.mjs': `import { Result } from 'twotrack';
      const order = () => Result.ok(0).check((count) => Result.okIf(count > 0, count, 'empty'));
      for (let turn = 0; turn < 5; turn++) order().unwrapOr(0);
      process.stdin.resume();`,
  });
  const child = debug('server.mjs');
  [app, page] = await Promise.all([urlIn(child.stdout), urlIn(child.stderr)]);
});

afterAll(async () => {
  for (const child of children) child.stdin.end();
  await Promise.all(children.map((child) => once(child, 'close')));
  await removeFolder(project);
});

/** Follows the event stream until the flows pass a test. */
async function flowsOf(url: string, isComplete: (flows: Flow[]) => boolean) {
  const known = new Map<number, Flow>();
  let text = '';
  const events = (await fetch(`${url}events`)).body!.pipeThrough(new TextDecoderStream());
  for await (const chunk of events) {
    const messages = (text + chunk).split('\n\n');
    text = messages.pop()!;
    for (const message of messages) {
      const { ids, changed } = JSON.parse(message.slice('data: '.length)) as Update;
      for (const flow of changed) known.set(flow.id, flow);
      const flows = ids.map((id) => known.get(id)!);
      if (isComplete(flows)) return flows;
    }
  }
  throw new Error('The page closed');
}

async function request(...routes: string[]) {
  for (const route of routes) await (await fetch(app + route)).text();
}

/** Commands are timed in whole milliseconds. */
async function press(command: string) {
  await sleep(3);
  await fetch(page + command, { method: 'POST', headers: { origin: new URL(page).origin } });
}

/** A last Err shows that everything before it has arrived. */
async function rows() {
  const marker = `marker${++markers}`;
  await request(`reject/${marker}`);
  const flows = await flowsOf(page, (all) => all.some(({ name }) => name === marker));
  return flows.filter(({ name }) => !name.startsWith('marker'));
}

const labelOf = ({ name, count, dropped }: Flow) => `${name} ${count}${dropped ? ' dropped' : ''}`;
const labels = async () => (await rows()).map(labelOf);
const thrice = (route: string) => [route, route, route];

beforeEach(() => press('clear'));

test('the first Err of an ES module is counted with the later ones', async () => {
  const flows = await flowsOf(await urlIn(debug('orders.mjs').stderr), (all) => all.length > 0);
  expect(flows.map(labelOf)).toEqual(['empty 5']);
  expect(flows[0]?.steps.map(({ operation }) => operation)).toContain('check');
});

test('after Clear, a row returns and counts from 1', async () => {
  await request('reject/a', 'reject/a');
  expect(await labels()).toEqual(['a 2']);
  await press('clear');
  await request('reject/a');
  expect(await labels()).toEqual(['a 1']);
});

test('nothing is counted during a pause, and everything after it', async () => {
  await request('reject/listed');
  await press('pause');
  await request('reject/listed', 'reject/new', 'nested');
  await press('resume');
  await request(...thrice('reject/new'));
  expect(await labels()).toEqual(['listed 1', 'new 3']);
});

test.each([
  ['a caught throw is one row', thrice('parse'), ['Unexpected 3']],
  ['two reasons from one line are two rows', ['reject/a', 'reject/b'], ['a 1', 'b 1']],
  ['so are two kinds', ['kind/a', 'kind/b'], ['{"kind":"a"} 1', '{"kind":"b"} 1']],
  ['a forgotten await is dropped', ['forget'], ['Unexpected 1 dropped']],
  ['an Err whose value is read is not dropped', ['fallback'], ['unsaved 1']],
])('%s', async (_, routes, expected) => {
  await request(...routes);
  expect(await labels()).toEqual(expected);
});

test.each(['sent', 'mapped', 'asked'])(
  'a constant Err that is %s counts each time',
  async (name) => {
    await request(...thrice(name));
    expect(await labels()).toEqual([`${name} 3`]);
  },
);

test('a row that recurs becomes the latest', async () => {
  await request('reject/a', 'reject/b');
  const [first] = await rows();
  await request('reject/a');
  const later = await rows();
  expect(later.map(labelOf)).toEqual(['b 1', 'a 2']);
  expect(later[1]?.id).toBe(first?.id);
  expect(later[1]?.start).toBeGreaterThan(later[0]!.start);
});

test('an async orElse that handles an Err is a step of its trail', async () => {
  await request('recover');
  const [flow, ...others] = await rows();
  expect([flow?.status, others]).toEqual(['handled', []]);
  expect(flow?.steps.at(-1)).toMatchObject({ operation: 'orElse', handled: true });
});

test('an Err inside a traced value shows its error', async () => {
  await request('nested');
  const flow = (await rows()).find(({ name }) => name === 'nested');
  expect(flow?.origin?.snapshot).toEqual({ inner: { err: 'boom' } });
});

test.each(['many', 'traced'])(
  'of 300 flows in one request (%s), the latest 200 are kept',
  async (route) => {
    await request(route);
    const flows = await flowsOf(page, (all) => all.some(({ name }) => name === 'E300'));
    expect(flows.map(({ name }) => name)).toEqual(
      Array.from({ length: 200 }, (_, index) => `E${index + 101}`),
    );
  },
);
