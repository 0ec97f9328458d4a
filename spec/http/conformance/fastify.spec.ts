// Fastify's hooks run between an adapter and the socket.
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test } from '@jest/globals';
import Fastify from 'fastify';
import { Result } from 'twotrack';
import { fastifyRoute, send } from 'twotrack/http';
import { json, listenOnFastify } from './harness.js';

test.each<[string, Fastify.RouteHandlerMethod]>([
  ['fastifyRoute', fastifyRoute(() => Result.ok(1))],
  [
    'an awaited send',
    async (_request, reply) => {
      await send(reply, Result.ok(1));
    },
  ],
])('%s sends once through an async onSend hook', async (_name, handler) => {
  const payloads: unknown[] = [];
  const app = Fastify().addHook('onSend', async (_request, _reply, payload) => {
    payloads.push(payload);
    await sleep(5);
  });
  const { ask } = await listenOnFastify(app.get('/things/:id', handler));

  expect(await ask()).toEqual(json(200, 1));
  expect(payloads).toEqual(['1']);
});

test('when an onSend hook fails, the error handler can still answer with an object', async () => {
  const app = Fastify()
    .addHook('onSend', (_request, _reply, payload, done) => {
      if (payload === '1') done(new Error('refused'));
      else done();
    })
    .setErrorHandler((_error, _request, reply) => reply.code(503).send({ later: true }));
  app.get(
    '/things/:id',
    fastifyRoute(() => Result.ok(1)),
  );

  expect(await (await listenOnFastify(app)).ask()).toEqual(json(503, { later: true }));
});

test('a hijacked reply is left to its owner', async () => {
  const reported: unknown[] = [];
  const app = Fastify().get(
    '/things/:id',
    fastifyRoute(
      (_request, reply) => {
        reply.hijack();
        setTimeout(() => reply.raw.end('mine'), 5);
        return Result.ok(1);
      },
      { onError: (error) => reported.push(error) },
    ),
  );

  expect(await (await listenOnFastify(app)).ask()).toMatchObject({ status: 200, body: 'mine' });
  expect(reported).toHaveLength(1);
});

test('a handler has the app as its this, as a plain one has', async () => {
  const app = Fastify();
  app.get(
    '/things/:id',
    fastifyRoute(function () {
      return Result.ok(this === app);
    }),
  );

  expect(await (await listenOnFastify(app)).ask()).toEqual(json(200, true));
});
