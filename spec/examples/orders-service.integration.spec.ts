import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { createInterface } from 'node:readline';
import { setTimeout } from 'node:timers/promises';
import { afterAll, beforeEach, describe, expect, jest, test } from '@jest/globals';
import { AsyncResult } from 'twotrack';
import { buildApp } from '../../examples/orders-service/app.js';
import { shop, visitsTo } from '../../examples/orders-service/customer.js';
import { migrate, openDatabase } from '../../examples/orders-service/database.js';
import { PaymentsDown } from '../../examples/orders-service/faults.js';
import { Payments } from '../../examples/orders-service/payments.js';
import { repository, run } from '../support/run.js';

const folder = path.join(repository, 'examples/orders-service');
const authorization = 'Bearer secret';

// Starting a database takes seconds, so the tests share one app and reset what it holds.
const db = openDatabase();
const payments = new Payments();
let logged: { level: number; reqId: string; err: { code?: string } }[];
const stream = { write: (line: string) => logged.push(JSON.parse(line) as (typeof logged)[0]) };
const app = buildApp({ token: 'secret', db, payments, logger: { level: 'warn', stream } });
const address = await app.listen({ host: '127.0.0.1', port: 0 });

let origin: string;
beforeEach(async () => {
  jest.restoreAllMocks();
  [origin, logged] = [address, []];
  payments.byKey.clear();
  await db.$client.exec('drop table products, orders; drop sequence order_ids');
  await migrate(db);
});
afterAll(() => app.close());

const ledger = () => [...payments.byKey.values()];

async function call(target: string, init?: RequestInit) {
  const response = await fetch(origin + target, init);
  const text = await response.text();
  return {
    status: response.status,
    statusLine: `HTTP/1.1 ${response.status} ${response.statusText}`,
    headers: Object.fromEntries(response.headers),
    body: text === '' ? undefined : (JSON.parse(text) as unknown),
  };
}

const post = (body: string, type = 'application/json') =>
  call('/orders', { method: 'POST', headers: { authorization, 'content-type': type }, body });
const item = (sku: string, quantity = 1) => ({ sku, quantity });
const place = (items: object[], rest = {}) =>
  post(JSON.stringify({ email: 'ada@example.com', country: 'FR', items, ...rest }));
const stock = async () =>
  ((await call('/products')).body as { stock: number }[]).map((product) => product.stock);
const fullStock = [100, 2, 1];

const problem = (status: number, code: string) => ({
  status,
  headers: { 'content-type': 'application/problem+json' },
  body: { status, code },
});

/** Makes a call that is written for curl, so that the specs do not need it installed. */
function curl(command: string) {
  const words = command.match(/'[^']*'|[^\s\\]+/g)!.map((word) => word.replaceAll("'", ''));
  expect(words.splice(0, 2)).toEqual(['curl', '-i']);
  const headers = new Headers();
  const init: RequestInit = { headers };
  let target = '';
  while (words.length > 0) {
    const word = words.shift()!;
    if (word === '-X') init.method = words.shift()!;
    else if (word === '-H') headers.set(...(words.shift()!.split(': ') as [string, string]));
    else if (word === '--json') {
      headers.set('content-type', 'application/json');
      init.method ??= 'POST';
      init.body = words.shift()!;
    } else if (word.startsWith('localhost:3000/')) target = word.slice('localhost:3000'.length);
    else throw new Error(`Cannot read "${word}" in: ${command}`);
  }
  return call(target, init);
}

test('every call in the README gets the answer shown', async () => {
  const readme = readFileSync(path.join(folder, 'README.md'), 'utf8').replaceAll('\r\n', '\n');
  const calls = [...readme.matchAll(/^\$ (.+?)\n(HTTP\/1\.1 .+?)\n+(?=\$ |```)/gms)];
  expect(calls).toHaveLength(readme.match(/curl -/g)!.length);

  for (const [, command, shown] of calls) {
    const [head, body] = shown!.split('\n\n');
    const [statusLine, ...headers] = head!.split('\n');
    const anyTraceId = (_key: string, value: unknown) =>
      value === '…' ? expect.stringMatching(/^[\da-f]{32}$/) : value;
    const answer = await curl(command!);

    expect({ command, statusLine: answer.statusLine, body: answer.body }).toEqual({
      command,
      statusLine,
      body: body && (JSON.parse(body, anyTraceId) as unknown),
    });
    expect(Object.entries(answer.headers).map((header) => header.join(': '))).toEqual(
      expect.arrayContaining(headers),
    );
  }
  expect(logged).toEqual([]);
});

describe('placing an order', () => {
  test('takes the stock and the money', async () => {
    expect((await place([item('tea', 2), item('teapot')])).body).toMatchObject({ total: 4100 });
    expect(await stock()).toEqual([98, 1, 1]);
    expect(ledger()).toEqual([{ id: 'pay-1', amount: 4100, status: 'charged' }]);
  });

  test.each([
    ['an unknown product', [item('tea'), item('coffee')], 422, 'UnknownProduct'],
    ['too many, over two lines', [item('teapot', 2), item('teapot')], 409, 'OutOfStock'],
    ['a declined payment', [item('tea'), item('samovar')], 422, 'PaymentDeclined'],
    ['no items', [], 400, 'Validation'],
  ])('with %s changes nothing', async (_name, items, status, code) => {
    expect(await place(items)).toMatchObject(problem(status, code));
    expect(await stock()).toEqual(fullStock);
    expect([ledger(), (await call('/orders')).body]).toEqual([[], []]);
  });

  test('charges each order once, though the provider loses responses', async () => {
    const charge = jest.spyOn(payments, 'charge');
    for (let count = 0; count < 4; count++) expect((await place([item('tea')])).status).toBe(201);
    expect(charge.mock.calls.length).toBeGreaterThan(4);
    expect(ledger()).toHaveLength(4);
  });

  test('refunds a charge whose every response was lost', async () => {
    const charge = payments.charge.bind(payments);
    jest
      .spyOn(payments, 'charge')
      .mockImplementation((key, amount) =>
        charge(key, amount).and(AsyncResult.err(new PaymentsDown())),
      );

    expect(await place([item('tea')])).toMatchObject(problem(503, 'PaymentsDown'));
    expect([ledger(), await stock()]).toMatchObject([[{ status: 'refunded' }], fullStock]);
    expect(logged).toMatchObject([
      { level: 50, reqId: expect.any(String), err: { code: 'PaymentsDown' } },
    ]);
  });

  test('is undone, and logged as a warning, when the caller leaves during the payment', async () => {
    const leaving = new AbortController();
    const charge = payments.charge.bind(payments);
    const hasLeft = new Promise((resolve) => {
      app.server.once('request', (_request, response) => response.once('close', resolve));
    });
    jest.spyOn(payments, 'charge').mockImplementation((key, amount) => {
      leaving.abort();
      return charge(key, amount).tap(() => hasLeft);
    });
    const body = JSON.stringify({ email: 'ada@example.com', country: 'FR', items: [item('tea')] });
    const headers = { authorization, 'content-type': 'application/json' };
    await expect(
      call('/orders', { method: 'POST', headers, body, signal: leaving.signal }),
    ).rejects.toThrow();
    while (logged.length === 0) await setTimeout(5);

    expect(logged).toMatchObject([{ level: 40 }]);
    expect([ledger(), await stock()]).toMatchObject([[{ status: 'refunded' }], fullStock]);
    expect((await call('/orders')).body).toEqual([]);
  });

  test('never sells more than there is', async () => {
    const answers = await Promise.all([1, 2, 3, 4].map(() => place([item('teapot')])));
    expect(answers.map(({ status }) => status).sort()).toEqual([201, 201, 409, 409]);
  });

  test.each(['charge', 'refund'] as const)(
    'is a logged 500 that tells nothing when %s throws',
    async (method) => {
      jest.spyOn(payments, method).mockImplementation(() => {
        throw new Error('provider key 1234');
      });
      const { status, body } = await place([item('tea')], { country: 'AQ' });
      expect([status, logged.length]).toEqual([500, 1]);
      expect(JSON.stringify(body)).not.toContain('provider');
      expect(await stock()).toEqual(fullStock);
    },
  );
});

test('the list is filtered by a valid email', async () => {
  await place([item('tea')]);
  await place([item('tea')], { email: 'grace@example.com' });
  expect((await call('/orders')).body).toMatchObject([{ id: '1' }, { id: '2' }]);
  expect((await call('/orders?email=grace@example.com')).body).toMatchObject([{ id: '2' }]);
  expect(await call('/orders?email=grace')).toMatchObject(problem(400, 'Validation'));
});

test('an order is cancelled once', async () => {
  await place([item('teapot')]);
  const cancel = () => call('/orders/1', { method: 'DELETE', headers: { authorization } });
  const answers = await Promise.all([cancel(), cancel()]);
  expect(answers.map(({ status }) => status).sort()).toEqual([204, 404]);
  expect(await stock()).toEqual(fullStock);
});

test('an order stays if it cannot be refunded', async () => {
  await place([item('teapot')]);
  jest.spyOn(payments, 'refund').mockReturnValue(AsyncResult.err(new PaymentsDown()));
  const cancelled = await call('/orders/1', { method: 'DELETE', headers: { authorization } });
  expect([cancelled.status, (await call('/orders/1')).status]).toEqual([503, 200]);
  expect(await stock()).toEqual([100, 1, 1]);
});

test('openapi.yaml is what the routes describe; `npm run demo:generate` rewrites it', () => {
  const stored = readFileSync(path.join(folder, 'openapi.yaml'), 'utf8');
  expect(stored.replaceAll('\r\n', '\n')).toBe(app.swagger({ yaml: true }));
});

test('api/ is what openapi.yaml describes; `npm run demo:generate` rewrites it', async () => {
  const generate = ['dist/bin.js', 'openapi', path.join(folder, 'openapi.yaml'), '--faults'];
  expect(
    await run('node', [...generate, '--check', '--out', path.join(folder, 'api')]),
  ).toMatchObject({ status: 0 });
});

test('the generated client matches each fault by its code', async () => {
  const told = [];
  for (const visit of visitsTo(origin, 'secret')) told.push(await visit());
  expect(await stock()).toEqual(fullStock);
  jest.spyOn(payments, 'charge').mockReturnValue(AsyncResult.err(new PaymentsDown()));
  told.push(await shop(origin, 'secret', 'tea'));

  expect(told).toEqual([
    'Paid 3200 cents, and got them back',
    'We cannot ship to AQ',
    'You can have 2 of teapot',
    'Your card refused 60000 cents',
    'There is no coffee here',
    'Check items.0.quantity',
    'Please sign in',
    'Please pay later',
  ]);
});

test.each([
  ['POST', '/orders'],
  ['DELETE', '/orders/1'],
  ['GET', '/payments'],
])('%s %s needs the token', async (method, target) => {
  for (const headers of [{}, { authorization: 'Bearer wrong' }, { authorization: 'secret' }]) {
    expect(await call(target, { method, headers })).toMatchObject(problem(401, 'Unauthorized'));
  }
});

test.each([
  ['malformed JSON', () => post('{"email":'), 400, 'BadRequest'],
  ['an unknown media type', () => post('<order/>', 'application/xml'), 415, 'UnsupportedMediaType'],
  ['a malformed path', () => call('/orders/%zz'), 400, 'BadRequest'],
  ['an unknown route', () => call('/invoices'), 404, 'NotFound'],
])("Fastify's refusal of %s is a problem", async (_name, request, status, code) => {
  expect(await request()).toMatchObject(problem(status, code));
});

describe('the program', () => {
  const main = ['--import', 'tsx', path.join(folder, 'main.ts')];

  test('listens with the port and token of its environment, and ends cleanly on SIGTERM', async () => {
    const env = { ...process.env, PORT: '0', ORDERS_TOKEN: 'other' };
    const child = spawn(process.execPath, main, { cwd: repository, env });
    try {
      const [line] = (await once(createInterface(child.stdout), 'line')) as [string];
      origin = /listening at (http:\/\/127\.0\.0\.1:\d+)/.exec(line)![1]!;
      const answer = await call('/payments', { headers: { authorization: 'Bearer other' } });
      expect(answer).toMatchObject({ status: 200, body: [] });
    } finally {
      child.kill('SIGTERM');
    }
    expect(await once(child, 'exit')).toEqual([0, null]);
  });

  test('says so when its port is taken', async () => {
    const { port } = new URL(origin);
    const replaced = jest.replaceProperty(process, 'env', { ...process.env, PORT: port });
    const { status, stderr } = await run(process.execPath, main);
    replaced.restore();
    expect([status, stderr]).toEqual([1, expect.stringContaining('EADDRINUSE')]);
  });
});
