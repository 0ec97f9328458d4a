import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import { afterAll, beforeAll, describe, expect, test } from '@jest/globals';
import express from 'express';
import Fastify from 'fastify';
import { Fault, NotFoundError, RateLimitError, Result, ValidationError } from 'twotrack';
import { bearerAuth, createCaller, ResponseError } from 'twotrack/client';
import { expressRoute, fastifyRoute, toProblem } from 'twotrack/http';
import { z } from 'zod';
import { serve } from './fixtures.js';
import { reply } from './loopback.js';
import { createClient } from './transport.js';

class SoldOut extends Fault.define('SoldOut', { category: 'conflict', publish: true }) {
  constructor(
    readonly sku: string,
    readonly left: number,
  ) {
    super(`Only ${left} left`, { meta: { supplier: 'secret' }, cause: new Error('secret') });
  }

  advice() {
    return `Take ${this.left}`;
  }
}
class Outage extends Fault.define('Outage', { category: 'unavailable', publish: true }) {
  readonly host = 'secret';
}
class Down extends Fault.define('Down', { category: 'unavailable' }) {}
class Expired extends Fault.define('Expired', { category: 'unauthorized' }) {}

const faults = [SoldOut, Outage, Down, ValidationError, RateLimitError, NotFoundError];
const quiet = { onError: () => undefined };

let sent: unknown;
const fail = () => Result.err(sent);

const servers = {
  async express() {
    const server = express().get('/', expressRoute(fail, quiet)).listen(0, '127.0.0.1');
    await once(server, 'listening');
    const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
    const close = () => {
      server.close().closeAllConnections();
    };
    return { url, close };
  },
  async fastify() {
    const app = Fastify().get('/', fastifyRoute(fail, quiet));
    return { url: await app.listen({ host: '127.0.0.1', port: 0 }), close: () => app.close() };
  },
};

describe.each(['express', 'fastify'] as const)('from a route on %s', (name) => {
  let server: { url: string; close: () => unknown };
  beforeAll(async () => {
    server = await servers[name]();
  });
  afterAll(async () => {
    await server.close();
  });

  const across = (error: unknown) => {
    sent = error;
    return createClient({ baseUrl: server.url, faults }).get('/').unwrapErr();
  };

  test('a listed fault comes back with its class, message and fields, and nothing else', async () => {
    const error = await across(new SoldOut('tea', 2));
    expect(SoldOut.is(error) && error.advice()).toBe('Take 2');
    expect(Object.fromEntries(Object.entries(error))).toEqual({
      code: 'SoldOut',
      category: 'conflict',
      message: 'Only 2 left',
      sku: 'tea',
      left: 2,
      cause: expect.any(ResponseError),
    });
    expect(JSON.stringify(error)).not.toContain('secret');
  });

  test('passed on, it has its own status and fields', async () => {
    const { status, body } = toProblem(await across(new SoldOut('tea', 2)));
    expect([status, body.code, body.left]).toEqual([409, 'SoldOut', 2]);
    expect(JSON.stringify(body)).not.toContain('127.0.0.1');
  });

  test('the built-in faults come back with what they carry', async () => {
    const fields = { 'items.0.sku': ['is unknown', 'is long'], '': ['is odd'] };
    const invalid = await across(ValidationError.fromFields(fields, 'Bad order'));
    expect(ValidationError.is(invalid) && [invalid.message, invalid.fields]).toEqual([
      'Bad order',
      fields,
    ]);
    expect(await across(new ValidationError())).toHaveProperty('issues', []);

    const limited = await across(new RateLimitError('Slow down', { retryAfter: 7 }));
    expect(RateLimitError.is(limited) && limited.retryAfter).toBe(7);
    expect(Object.keys(await across(new RateLimitError()))).not.toContain('retryAfter');
    expect(await across(new NotFoundError())).toBeInstanceOf(NotFoundError);
  });

  test('a hidden fault that needs no fields arrives by its code', async () => {
    const error = await across(new Down('secret'));
    expect(error).toBeInstanceOf(Down);
    expect(error).toHaveProperty('message', 'The request could not be completed.');
  });

  test.each([new Outage('secret'), new Expired()])(
    '$code, which lacks its fields or is not listed, stays a ResponseError',
    async (fault) => {
      const error = await across(fault);
      expect(error).toMatchObject({ code: 'Response', problem: { code: fault.code } });
      expect(JSON.stringify(error)).not.toContain('secret');
    },
  );
});

const problem = (body: unknown, status = 409) =>
  reply(status, typeof body === 'string' ? body : JSON.stringify(body), {
    'content-type': 'application/problem+json',
  });
const soldOut = { code: 'SoldOut', detail: 'Gone', sku: 'tea', left: 0 };

describe('the list', () => {
  test('adds up over a client, extend and a call', async () => {
    const { api } = await serve(problem(soldOut));
    const listing = api.extend({ faults: [SoldOut] });
    const calls = [
      api.get('/'),
      api.get('/', { faults: [] }),
      api.request('PUT', '/', { faults: [SoldOut] }),
      listing.extend({ faults: [Down] }).get('/', { faults: [Expired] }),
      listing.extend({ faults: undefined }).get('/'),
    ];
    const codes = await Promise.all(calls.map(async (call) => (await call).error?.code));
    expect(codes).toEqual(['Response', 'Response', 'SoldOut', 'SoldOut', 'SoldOut']);
  });

  test('gives a code to the last class that has it', async () => {
    class Special extends SoldOut {}
    const { api } = await serve(problem(soldOut));
    const { error } = await api.extend({ faults: [SoldOut] }).get('/', { faults: [Special] });
    expect(error).toBeInstanceOf(Special);
  });

  test('leaves retries, bearerAuth and handlers their ResponseError', async () => {
    const { api, seen } = await serve(
      problem({ code: 'Expired', detail: 'Log in' }, 401),
      problem({ code: 'RateLimit', detail: 'Wait' }, 429),
    );
    const codes: string[] = [];
    const { error } = await api
      .extend({
        faults: [Expired, RateLimitError],
        handlers: [
          bearerAuth({ token: 'old', refresh: () => 'new' }),
          (request, next) => next(request).tapErr(({ code }) => codes.push(code)),
        ],
      })
      .get('/', { retry: true });
    expect([error?.code, codes, seen.length]).toEqual(['RateLimit', ['Response', 'Response'], 4]);
  });

  test('does not reach a generated client', async () => {
    const { url } = await serve(problem(soldOut));
    const options = { baseUrl: url, faults: [SoldOut] };
    const { error } = await createCaller({}, options)({ method: 'GET', path: '/' });
    expect(error?.code).toBe('Response');
  });

  test('fails the call, and does not reject, if it holds no class', async () => {
    const { api } = await serve(problem(soldOut));
    const { error } = await api.get('/', { faults: [undefined as never] });
    expect(error?.code).toBe('Unexpected');
  });
});

describe('an untrusted problem', () => {
  const deep = `${'['.repeat(5000)}${']'.repeat(5000)}`;

  test.each<[string, unknown]>([
    ['is no object', [soldOut]],
    ['is no JSON', '{"code":"SoldOut"'],
    ['has a code of the wrong type', { ...soldOut, code: ['SoldOut'] }],
    ['has a code that every object knows', { ...soldOut, code: 'constructor' }],
    ['has no message', { ...soldOut, detail: 7 }],
    ['has no published fields', { code: 'SoldOut', detail: 'Gone', traceId: 'a' }],
    ['has only refused fields', { code: 'SoldOut', detail: 'Gone', advice: 1, meta: {} }],
    ['has no field errors', { code: 'Validation', detail: 'Bad' }],
    ['has field errors that are no lists', { code: 'Validation', detail: '', errors: { a: 'b' } }],
    ['has field errors that are no text', { code: 'Validation', detail: '', errors: { a: [1] } }],
    ['is nested too deep', `{"code":"SoldOut","detail":"Gone","sku":${deep}}`],
  ])('stays a ResponseError if it %s', async (_, body) => {
    const { api } = await serve(problem(body));
    expect((await api.get('/', { faults })).error?.code).toBe('Response');
  });

  test('is not read from another content type', async () => {
    const { api } = await serve(reply(409, JSON.stringify(soldOut)));
    expect((await api.get('/', { faults })).error?.code).toBe('Response');
  });

  test('stays a ResponseError if it fails errorSchema', async () => {
    const { api } = await serve(problem({ ...soldOut, left: 'none' }), problem(soldOut));
    const options = { faults, errorSchema: z.object({ left: z.number() }) };
    expect((await api.get('/', options)).error?.code).toBe('Response');
    expect((await api.get('/', options)).error?.code).toBe('SoldOut');
  });

  test('sets nothing but added fields', async () => {
    const names = `__proto__ constructor toJSON advice stack name message meta cause category
      httpStatus expose $type internals`.split(/\s+/);
    for (const value of ['internal', 418, true, { polluted: true }]) {
      const { api } = await serve(
        problem({ ...Object.fromEntries(names.map((name) => [name, value])), ...soldOut }),
      );
      const error = await api.get('/', { faults }).unwrapErr();
      expect(Object.getPrototypeOf(error)).toBe(SoldOut.prototype);
      expect(Object.keys(error).sort().join(' ')).toBe('category cause code left message sku');
      expect(error).toMatchObject({ category: 'conflict', message: 'Gone' });
      expect(error.cause).toBeInstanceOf(ResponseError);
    }
  });

  test('gives no fields to a class that publishes none', async () => {
    const { api } = await serve(
      problem({ code: 'RateLimit', detail: 'Wait', retryAfter: 1, a: 1 }),
    );
    const error = await api.get('/', { faults }).unwrapErr();
    expect(Object.keys(error).sort()).toEqual(['category', 'cause', 'code', 'message']);
  });

  test('keeps a field error under __proto__ as data', async () => {
    const { api } = await serve(
      problem('{"code":"Validation","detail":"Bad","errors":{"__proto__":["x"]}}'),
    );
    const { error } = await api.get('/', { faults });
    expect(ValidationError.is(error) && Object.entries(error.fields)).toEqual([
      ['__proto__', ['x']],
    ]);
  });
});
