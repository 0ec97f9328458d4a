import { afterAll, beforeAll, expect, test } from '@jest/globals';
import { expectTypeOf } from 'expect-type';
import { bearerAuth, createClient, matchStatus, ResponseError, type Client } from 'twotrack/client';
import { z } from 'zod';
import { buildApp } from '../../examples/orders-service/app.js';

const Placed = z.object({ id: z.string(), total: z.number() });
const Refusal = z.discriminatedUnion('code', [
  z.object({ code: z.literal('Validation'), errors: z.record(z.string(), z.array(z.string())) }),
  z.object({ code: z.literal('OutOfStock'), detail: z.string() }),
]);

const app = buildApp({ token: 'secret' });
let api: Client;

beforeAll(async () => {
  const baseUrl = await app.listen({ host: '127.0.0.1', port: 0 });
  api = createClient({ baseUrl, headers: { authorization: 'Bearer secret' } });
});
afterAll(() => app.close());

const place = (email: string, quantity: number, client = api) =>
  client.post('/orders', {
    json: { email, country: 'FR', items: [{ sku: 'tea', quantity }] },
    schema: Placed,
    errorSchema: Refusal,
  });

test('field errors come back typed', async () => {
  const { error } = await place('ada', 0);
  if (error?.code !== 'Response' || error.body?.code !== 'Validation')
    throw new Error('Expected field errors', { cause: error });

  expectTypeOf(error.body.errors).toEqualTypeOf<Record<string, string[]>>();
  expect(error.body.errors).toEqual({
    email: ['must be an email address'],
    'items.0.quantity': ['must be at least 1'],
  });
  expect(error.problem).toMatchObject({ status: 400, title: 'Bad Request', instance: '/orders' });
});

test('a domain fault is picked by its status', async () => {
  const refusal = await place('ada@example.com', 1000).match(
    () => undefined,
    (error) => matchStatus(error, { 409: ({ body }) => body, _: () => undefined }),
  );
  expectTypeOf(refusal?.code).toEqualTypeOf<'Validation' | 'OutOfStock' | undefined>();
  expect(refusal).toEqual({ code: 'OutOfStock', detail: 'Not enough tea: 100 left' });
});

test('a problem that errorSchema does not describe is still a problem', async () => {
  const stranger = api.extend({ headers: { authorization: undefined } });
  const { error } = await place('ada@example.com', 1, stranger);
  expect(error).toBeInstanceOf(ResponseError);
  expect(error).toMatchObject({ status: 401, body: undefined, problem: { code: 'Unauthorized' } });
});

test('an order is placed after a refresh, read and cancelled', async () => {
  const client = api.extend({
    headers: { authorization: undefined },
    handlers: [bearerAuth({ token: 'expired', refresh: () => 'secret' })],
  });
  const order = await place('ada@example.com', 2, client).unwrap();
  expectTypeOf(order).toEqualTypeOf<{ id: string; total: number }>();
  expect(order.total).toBe(900);

  const params = { id: order.id };
  expect(await client.get('/orders/{id}', { params, schema: Placed }).unwrap()).toEqual(order);
  expect(await client.delete('/orders/{id}', { params }).unwrap()).toBeUndefined();
  expect((await client.get('/orders/{id}', { params })).error).toMatchObject({ status: 404 });
});
