import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, test } from '@jest/globals';
import Fastify from 'fastify';
import { AsyncResult, ForbiddenError, Result, UnauthorizedError } from 'twotrack';
import { createResponder, fastifyGuard, fastifyRoute } from 'twotrack/fastify';
import { Operation } from 'twotrack/operation';
import {
  json,
  listenOnFastify,
  problemIn,
  saying,
  unexpected,
} from '../http/conformance/harness.js';

const posted = { headers: { 'content-type': 'application/json' }, body: '{"n":1}' };
const refused = () => Result.err(new UnauthorizedError('Sign in'));

describe.each(['onRequest', 'preParsing', 'preValidation', 'preHandler'] as const)(
  'in %s',
  (hook) => {
    /** Some checks return what the types forbid. */
    async function start(
      check: (request: Fastify.FastifyRequest, reply: Fastify.FastifyReply) => unknown,
      onSend: (reply: Fastify.FastifyReply) => Promise<unknown> = () => sleep(2),
    ) {
      const ran: string[] = [];
      const reported: unknown[] = [];
      const guard = fastifyGuard(check as () => Result<unknown, unknown>, {
        onError: (error) => reported.push(error),
      });
      const later = (name: string) => async () => {
        ran.push(name);
        await sleep(1);
      };
      const app = Fastify().addHook('onSend', async (_request, reply) => {
        await onSend(reply);
        ran.push('onSend');
      });
      app.post(
        '/things/:id',
        {
          preHandler: later('later'),
          [hook]:
            hook === 'preHandler' ? [guard, later('next'), later('later')] : [guard, later('next')],
        },
        fastifyRoute((request) => {
          ran.push('handler');
          return Result.ok({ user: guard.valueFor(request), body: request.body });
        }),
      );
      return { ...(await listenOnFastify(app)), ran, reported };
    }

    test.each([
      ['a Result', () => Result.ok('Ada')],
      ['an AsyncResult', () => AsyncResult.ok('Ada')],
      ['a promise of an Operation', () => sleep(1, Operation.ok('Ada'))],
    ])('an Ok as %s lets the request go on, with its value and its body', async (_name, check) => {
      const { ask, ran } = await start(check);

      expect(await ask('POST', posted)).toEqual(json(200, { user: 'Ada', body: { n: 1 } }));
      expect(ran).toEqual(['next', 'later', 'handler', 'onSend']);
    });

    test.each([
      ['a Result', refused],
      ['an AsyncResult', () => AsyncResult.from(sleep(1, refused()))],
      ['an Operation', () => Operation.from(refused())],
    ])('an Err as %s is sent, and nothing after it runs', async (_name, check) => {
      const { ask, ran, reported } = await start(check);
      const response = await ask('POST', posted);

      expect(problemIn(response)).toMatchObject({ status: 401, detail: 'Sign in' });
      expect(response.headers['www-authenticate']).toBe('Bearer');
      expect({ ran, reported }).toEqual({ ran: ['onSend'], reported: [] });
    });

    test.each([
      ['throws', () => JSON.parse('{') as unknown, 'JSON'],
      ['rejects', () => Promise.reject(new Error('down')), 'down'],
      ['returns false', () => false, 'a Result or an Operation'],
      ['returns nothing', () => undefined, 'a Result or an Operation'],
      ['returns an Err inside an Ok', () => Result.ok(refused()), 'nested Result'],
      ['returns a promise inside an Ok', () => Result.ok(sleep(1, refused())), 'andThenAsync'],
    ])('a check that %s is a 500, and nothing after it runs', async (_name, check, words) => {
      const { ask, ran, reported } = await start(check);

      expect(await ask('POST', posted)).toEqual(unexpected());
      expect({ ran, reported }).toEqual({ ran: ['onSend'], reported: [saying(words)] });
    });

    test('a check that has sent the reply itself ends the request', async () => {
      const { ask, ran } = await start((_request, reply) => Result.ok(reply.redirect('/login')));

      expect(await ask('POST', posted)).toMatchObject({
        status: 302,
        headers: { location: '/login' },
      });
      expect(ran).toEqual(['onSend']);
    });

    test.each(['the check', 'onSend'])(
      'a caller that leaves during %s is not let through',
      async (stage) => {
        let finish = () => {};
        const finished = new Promise<void>((resolve) => (finish = resolve));
        const leave = async ({ raw }: Fastify.FastifyReply) => {
          sent.destroy();
          await once(raw, 'close');
        };
        const { open, ran } = await start(
          async (_request, reply) => {
            if (stage === 'the check') await leave(reply);
            return refused();
          },
          async (reply) => {
            if (stage === 'onSend') await leave(reply);
            await sleep(20);
            finish();
          },
        );
        const sent = open('POST', posted).on('error', () => undefined);
        await finished;
        await sleep(5);

        expect(ran).toEqual(['onSend']);
      },
    );
  },
);

test('each request has its own value, and a route without the guard is a 500', async () => {
  const reported: unknown[] = [];
  const guard = fastifyGuard((request) => Result.ok(request.headers.from));
  const route = fastifyRoute(
    async (request) => Result.ok(guard.valueFor(await sleep(5, request))),
    {
      onError: (error) => reported.push(error),
    },
  );
  const app = Fastify().get('/me', { onRequest: guard }, route).get('/things/:id', route);
  const { ask } = await listenOnFastify(app);
  const as = (from: string) => ask('GET', { path: '/me', headers: { from } });

  expect(await Promise.all([as('Ada'), as('Bob')])).toEqual([json(200, 'Ada'), json(200, 'Bob')]);
  expect(await ask()).toEqual(unexpected());
  expect(reported).toEqual([saying('add it as a hook')]);
});

test('code that awaits a guard does not go on after an Err', async () => {
  const ran: string[] = [];
  const guard = fastifyGuard(refused);
  const app = Fastify().get('/things/:id', async (request, reply) => {
    await guard(request, reply);
    ran.push('handler');
  });

  expect(await (await listenOnFastify(app)).ask()).toMatchObject({ status: 401 });
  await sleep(5);
  expect(ran).toEqual([]);
});

test.each(['preSerialization', 'onSend'])(
  'a guard in %s is refused, since it is too late',
  async (hook) => {
    const app = Fastify().get('/things/:id', { [hook]: fastifyGuard(refused) }, () => ({
      secret: 1,
    }));
    const { status, body } = await (await listenOnFastify(app)).ask();

    expect(status).toBe(500);
    expect(body).toContain('A guard runs in onRequest');
  },
);

test('a profile reaches routes, guards and the error handler, under their own options', async () => {
  const bound = createResponder({ format: 'envelope', challenge: 'Basic' });
  const app = Fastify().setErrorHandler(bound.fastifyErrors());
  const route = bound.fastifyRoute(() => Result.ok(1));
  app.get('/open', route);
  app.get('/guarded', { onRequest: bound.fastifyGuard(refused) }, route);
  app.get('/own', { onRequest: bound.fastifyGuard(refused, { challenge: 'Digest' }) }, route);
  app.get('/thrown', () => Result.err(new ForbiddenError()).orThrow());
  const { ask } = await listenOnFastify(app);
  const get = (path: string) => ask('GET', { path });

  expect(JSON.parse((await get('/open')).body)).toEqual(Operation.ok(1).toEnvelope());
  expect((await get('/guarded')).headers['www-authenticate']).toBe('Basic');
  expect((await get('/own')).headers['www-authenticate']).toBe('Digest');
  expect(await get('/thrown')).toMatchObject({
    status: 403,
    headers: { 'content-type': 'application/json; charset=utf-8' },
  });
});
