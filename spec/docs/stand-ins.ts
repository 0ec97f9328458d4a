// What the `@example` blocks of lib/ use without declaring it. They get the package's exports too.
import type { ExceptionFilter, NestInterceptor } from '@nestjs/common';
import express from 'express';
import Fastify from 'fastify';
import { Hono } from 'hono';
import { AsyncResult, Fault, NotFoundError, Result, TimeoutError, ValidationError } from 'twotrack';
import { createCaller, createClient, type ApiOptions } from 'twotrack/client';
import type { ToolSet } from 'twotrack/mcp';
import { mockFetch } from 'twotrack/testing';
import { z } from 'zod';

export { createServer } from 'node:http';
export { McpServer } from '@modelcontextprotocol/server';
export { trace } from '@opentelemetry/api';
export { expect } from 'expect';
export { z } from 'zod';

// Users

export const User = z.object({ id: z.string(), name: z.string() });
export class UserNotFound extends Fault.define('UserNotFound', { category: 'notFound' }) {}
export const id = '7';
export const ids = ['7', '8'];
export const guest = { id: '0', name: 'Guest' };
export const form = { name: 'Ada', age: 36 };
export const rows = [form, { name: '', age: 7 }];
export const text = JSON.stringify(Result.ok(guest));

export const findUser = (wanted: string) =>
  Result.okIf(wanted === id, { id, name: form.name }, new NotFoundError()).ensure(
    () => wanted !== 'slow',
    new TimeoutError(),
  );
export const loadUser = (wanted: string, signal?: AbortSignal) =>
  AsyncResult.from(findUser(wanted)).ensure(() => !signal?.aborted, new TimeoutError());
export const loadOrders = (user: typeof guest) => Result.ok([{ ...order, buyer: user.id }]);
export const checkName = ({ name }: typeof form) =>
  Result.okIf(name !== '', name, ValidationError.fromFields({ name: ['is required'] }));
export const checkAge = ({ age }: typeof form) => Result.okIf(age >= 18, age, 'tooYoung');
export const createUser = (given: typeof form) => checkName(given).map((name) => ({ id, name }));
export const importRow = createUser;
export const error = findUser('8').unwrapErr();

// Orders

export const order = { price: 40 };
export const total = '120';
export const count = 3;
export const flight = { seats: ['12A'] };

export const reserve = ({ seats: [seat] }: typeof flight) =>
  Result.okIf(seat !== undefined, { seat, price: 90 }, 'full');
export const release = (seat: typeof order) => Result.ok(seat);
export const charge = (due: number | typeof order) => Result.ok({ paid: due });

// Servers

export const app = express();
export const fastifyApp = Fastify();
export const nestApp = {
  useGlobalInterceptors: (_: NestInterceptor) => ({
    useGlobalFilters: (_filter: ExceptionFilter) => undefined,
  }),
};
export const honoApp = new Hono();
export const request = new Request('http://localhost/users', { method: 'POST' });
export const findPage = (url: string | undefined) => Result.fromNullable(url, new NotFoundError());

// Clients

// No example reaches the network.
globalThis.fetch = mockFetch({
  'GET /v1/users/7': { json: { id, name: form.name } },
  'GET /missing': { status: 404 },
});

export const httpError = (await createClient().get('http://localhost/missing')).unwrapErr();
export type NotFound = { missing: string };
export type Outage = { until: string };

const endpoint = { method: 'GET', path: '/orders' } as const;
export const toolSet: ToolSet = {
  title: 'Shop',
  version: '1.0.0',
  definition: { server: 'http://localhost' },
  tools: [
    {
      name: 'listOrders',
      description: 'Lists the orders.',
      clientMethod: 'listOrders',
      endpoint,
      inputSchema: { type: 'object' },
    },
  ],
};
export function createApi(options: ApiOptions<never, never>) {
  const call = createCaller(toolSet.definition, options);
  return { listOrders: () => call(endpoint) };
}

export const db = {
  transaction: (work: (tx: object) => Promise<void>, options?: { isolationLevel: string }) =>
    work({ ...options }),
};
export const debit = (_tx: object, _account: string, amount: number) => Result.ok(amount);
