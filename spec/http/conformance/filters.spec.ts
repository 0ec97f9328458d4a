// A success's value goes through the framework's own serialiser, and what is hidden stays hidden.
import { createServer } from 'node:http';
import { fileURLToPath } from 'node:url';
import { describe, expect, test } from '@jest/globals';
import express from 'express';
import Fastify from 'fastify';
import { ConflictError, Maybe, Result, UnexpectedError } from 'twotrack';
import { createResponder } from 'twotrack/http';
import { aggregate, Operation } from 'twotrack/operation';
import { hidden, json, listen, listenOnFastify, start, unexpected } from './harness.js';
import { isFastify4 } from './versions.js';
import { names } from './servers.js';

const user = { id: 7, password: 'secret' };
const { expressRoute, fastifyRoute, send } = createResponder({ onError: () => undefined });

describe.each(names)('%s', (name) => {
  test('aggregate shows the messages of 4xx errors only', async () => {
    const errors = [new ConflictError('Taken'), new UnexpectedError('secret'), new Error('secret')];
    const groups = aggregate(errors.map((error) => Result.err(error)));
    const { body } = await (await start(name, () => Result.ok({ groups }))).ask();

    expect(body).not.toContain('secret');
    expect(JSON.parse(body)).toMatchObject({
      groups: { conflict: { messages: ['Taken'] }, internal: { messages: [hidden, hidden] } },
    });
  });

  test('a failed Operation in a value shows the messages of 4xx errors only', async () => {
    const failed = Operation.start().withError('Late').withError(new UnexpectedError('secret'));
    const { body } = await (await start(name, () => Result.ok([failed]))).ask();

    expect(JSON.parse(body)).toMatchObject([
      { errors: ['Late'], specificErrors: [{ code: 'Unexpected', description: hidden }] },
    ]);
  });

  test.each([
    ['a function', () => 1],
    ['a symbol', Symbol('a')],
    ['an object whose JSON is undefined', { toJSON: () => undefined }],
    ['a BigInt', 1n],
  ])('%s has no JSON, and is a clean 500', async (_kind, value) => {
    const { ask, reported } = await start(name, () => Result.ok(value), { location: '/things/8' });

    expect(await ask()).toEqual(unexpected());
    expect(reported).toEqual([expect.objectContaining({ name: 'TypeError' })]);
  });

  test('a Maybe is its value or null', async () => {
    expect(await (await start(name, () => Result.ok(Maybe.some(1)))).ask()).toEqual(json(200, 1));
    expect(await (await start(name, () => Result.ok(Maybe.none()))).ask()).toEqual(json(200, null));
  });
});

describe.each<[string, (value: unknown) => express.RequestHandler]>([
  ['expressRoute', (value) => expressRoute(() => Result.ok(value))],
  ['send on Express', (value) => (_request, response) => send(response, Result.ok(value))],
])('%s', (_name, routeFor) => {
  const serveBoth = async (value: unknown, app = express()) => {
    app.get('/ours', routeFor(value)).get('/plain', (_request, response) => {
      if (Buffer.isBuffer(value)) response.send(value);
      else response.json(value);
    });
    const { ask } = await listen(createServer(app));
    return async (headers: Record<string, string> = {}) => {
      const ours = await ask('GET', { path: '/ours', headers });
      expect(ours).toEqual(await ask('GET', { path: '/plain', headers }));
      return ours;
    };
  };

  test.each([
    [user, '{"id":7,"password":"***"}'],
    ['secret', '"***"'],
  ])('the json replacer filters %j', async (value, body) => {
    const mask = (_key: string, member: unknown) => (member === 'secret' ? '***' : member);
    const askBoth = await serveBoth(value, express().set('json replacer', mask));

    expect(await askBoth()).toMatchObject({ status: 200, body });
  });

  test('a replacer that writes Maps and Sets finds no internals in them', async () => {
    const spread = (_key: string, member: unknown) =>
      member instanceof Map || member instanceof Set ? [...member] : member;
    const error = new UnexpectedError('secret');
    const app = express().set('json replacer', spread);
    app.get('/things/7', routeFor([new Map([['a', error]]), new Set([1, error])]));
    const { body } = await (await listen(createServer(app))).ask();
    const told = { code: 'Unexpected' };

    expect(JSON.parse(body)).toMatchObject([[['a', told]], [1, told]]);
    expect(body).not.toContain('secret');
  });

  test.each([user, 'text', Buffer.from('abc')])('%j has an ETag, and so a 304', async (value) => {
    const askBoth = await serveBoth(value);
    const { headers } = await askBoth();

    expect(await askBoth({ 'if-none-match': String(headers.etag) })).toMatchObject({ status: 304 });
  });
});

test('an Express handler that sends a file returns the response', async () => {
  const file = fileURLToPath(import.meta.url);
  const reported: unknown[] = [];
  const sendFile = (_request: express.Request, response: express.Response) => {
    response.sendFile(file, { dotfiles: 'allow' });
    return Result.ok(response);
  };
  const app = express()
    .get('/ours', expressRoute(sendFile, { onError: (error) => reported.push(error) }))
    .get('/plain', (request, response) => void sendFile(request, response));
  const { ask } = await listen(createServer(app));
  const headers = { range: 'bytes=0-1' };
  const ours = await ask('GET', { path: '/ours', headers });

  expect(ours).toEqual(await ask('GET', { path: '/plain', headers }));
  expect(ours).toMatchObject({ status: 206, body: '//' });
  expect(reported).toEqual([]);
});

const objectOf = (properties: object) => ({ type: 'object', properties });
const onlyId = objectOf({ id: { type: 'number' } });
const onlyKind = objectOf({ kind: { type: 'string', default: 'user' } });
const byType = {
  content: {
    'application/json': { schema: onlyId },
    'application/vnd.a+json': { schema: onlyKind },
  },
};

type Work = (reply: Fastify.FastifyReply) => unknown;

describe.each<[string, (work: Work) => Fastify.RouteHandlerMethod]>([
  ['fastifyRoute', (work) => fastifyRoute((_request, reply) => Result.ok(work(reply)))],
  ['send on Fastify', (work) => (_request, reply) => send(reply, Result.ok(work(reply)))],
])('%s', (_name, routeFor) => {
  const askBoth = async (
    work: Work,
    options: Fastify.RouteShorthandOptions,
    app: Fastify.FastifyInstance = Fastify(),
  ) => {
    app.get('/things/7', options, routeFor(work));
    app.get('/plain', options, (_request, reply) => reply.send(work(reply)));
    const { ask } = await listenOnFastify(app);
    return { ours: await ask(), plain: await ask('GET', { path: '/plain' }) };
  };

  test.each([
    ['a status', { 200: onlyId }],
    ['a class of statuses', { '2xx': onlyId }],
    ['any status', { default: onlyId }],
    ['a media type', { 200: byType }],
    ['any media type', { 200: { content: { '*/*': { schema: onlyId } } } }],
  ])('the response schema for %s filters the value', async (kind, response) => {
    const { ours, plain } = await askBoth(() => user, { schema: { response } });

    // Fastify 4 alone ignores a schema for `*/*`.
    if (!isFastify4 || kind !== 'any media type') expect(ours).toEqual(plain);
    expect(ours).toEqual(json(200, { id: 7 }));
  });

  test.each([
    ['application/vnd.a+json', { kind: 'user' }],
    ['application/vnd.b+json', user],
  ])('the status and the type %s that the handler sets choose the schema', async (type, sent) => {
    const work: Work = (reply) => {
      reply.code(202).type(`${type}; charset=utf-8`);
      return user;
    };
    const { ours, plain } = await askBoth(work, {
      schema: { response: { 200: onlyId, 202: byType } },
    });

    expect(ours).toEqual(plain);
    expect(ours).toMatchObject({ status: 202, body: JSON.stringify(sent) });
  });

  test("where a status's schemas lack the media type, Fastify's next choice filters", async () => {
    const response = { 200: { content: { 'text/csv': { schema: onlyKind } } }, default: onlyId };
    const { ours, plain } = await askBoth(() => user, { schema: { response } });

    expect(ours).toEqual(plain);
  });

  test('preSerialization gets the value, and its answer is sent', async () => {
    const { ours, plain } = await askBoth(() => user, {
      preSerialization: (_request, _reply, payload, done) => {
        done(null, { keys: Object.keys(payload as object) });
      },
    });

    expect(ours).toEqual(plain);
    expect(ours).toEqual(json(200, { keys: ['id', 'password'] }));
  });

  test.each([{}, { 200: onlyId }, { 200: byType }])(
    "the app's reply serialiser writes the value, under the schemas %#",
    async (response) => {
      const app = Fastify().setReplySerializer((_payload, status) => `[${status}]`);
      const { ours, plain } = await askBoth(() => user, { schema: { response } }, app);

      expect(ours).toEqual(plain);
      expect(ours).toEqual(json(200, [200]));
    },
  );

  test("the reply's own serialiser writes the value, under its type", async () => {
    const { ours, plain } = await askBoth((reply) => {
      reply.type('text/csv').serializer(({ id }: typeof user) => `id\n${id}`);
      return user;
    }, {});

    expect(ours).toEqual(plain);
    expect(ours).toMatchObject({ headers: { 'content-type': 'text/csv' }, body: 'id\n7' });
  });

  test('a value that its schema refuses is a clean 500', async () => {
    const response = { 200: { ...onlyId, required: ['id'] } };
    const { ours, plain } = await askBoth(() => ({}), { schema: { response } });

    expect(plain).toMatchObject({ status: 500 });
    expect(ours).toEqual(unexpected());
  });

  test('a schema cannot bring out the internals of an error', async () => {
    const text = { type: 'string' };
    const error = objectOf({ message: text, stack: text, cause: {} });
    const work = () => ({
      plain: new Error('secret'),
      internal: new UnexpectedError('secret'),
      caused: new ConflictError('Taken', { cause: 'secret' }),
    });
    const response = { 200: objectOf({ plain: error, internal: error, caused: error }) };
    const { ours, plain } = await askBoth(work, { schema: { response } });

    expect(plain.body).toContain('secret');
    expect(ours.body).not.toContain('secret');
    expect(ours.body).toContain('Taken');
  });

  test('a handler that has sent by itself returns the reply', async () => {
    const work: Work = (reply) => reply.code(202).send(user);
    const app = Fastify().addHook('onSend', (_request, _reply, payload, done) => {
      setImmediate(done, null, payload);
    });
    const { ask } = await listenOnFastify(app.get('/things/7', routeFor(work)));

    expect(await ask()).toEqual(json(202, user));
  });
});
