import swagger from '@fastify/swagger';
import { describe, expect, test } from '@jest/globals';
import Fastify, { type FastifyInstance } from 'fastify';
import {
  jsonSchemaTransform,
  serializerCompiler,
  validatorCompiler,
  type ZodTypeProvider,
} from 'fastify-type-provider-zod';
import { ForbiddenError, NotFoundError, Result, UnauthorizedError } from 'twotrack';
import {
  createResponder,
  documentFaults,
  fastifyErrors,
  fastifyGuard,
  fastifyRoute,
} from 'twotrack/fastify';
import { fastifyRoute as untypedRoute } from 'twotrack/http';
import { z } from 'zod';
import { listenOnFastify } from '../http/conformance/harness.js';
import { faults, failures, fits, lint, PROBLEM, responsesOf } from '../http/contract-support.js';

const signedIn = fastifyGuard(
  ({ headers }) => Result.okIf(!!headers.authorization, 'ann', new UnauthorizedError()),
  { faults: [UnauthorizedError] },
);
const staff = fastifyGuard(() => Result.err(new ForbiddenError()), { faults: [ForbiddenError] });
const find = () => Result.err(new NotFoundError());
const finding = () => fastifyRoute(find, { faults: [NotFoundError] });

async function documentOf(
  addRoutes: (app: FastifyInstance) => unknown,
  options: object = { openapi: { openapi: '3.1.0' } },
) {
  const app = Fastify();
  await app.register(swagger, { transform: documentFaults(), ...options });
  addRoutes(app);
  await app.ready();
  return app.swagger();
}

const statusesOf = (document: object, path: string, method = 'get') =>
  Object.keys(responsesOf(document, path, method)).join(' ');

describe.each(['3.0.3', '3.1.0'])('OpenAPI %s with the zod type provider', (openapi) => {
  async function start() {
    const app = Fastify().withTypeProvider<ZodTypeProvider>();
    app.setValidatorCompiler(validatorCompiler).setSerializerCompiler(serializerCompiler);
    app.setErrorHandler(fastifyErrors());
    await app.register(swagger, {
      openapi: { openapi },
      transform: documentFaults(jsonSchemaTransform),
    });
    const schema = {
      body: z.object({ index: z.number() }),
      response: { 201: z.object({ id: z.number() }), 409: z.object({ own: z.string() }) },
    };
    app.post(
      '/',
      { schema, onRequest: signedIn },
      fastifyRoute(({ body }) => Result.err(failures[body.index] ?? 'SoldOut'), {
        faults,
        onError: () => undefined,
      }),
    );
    const server = await listenOnFastify(app);
    return { server, document: app.swagger() };
  }

  test('the document is valid', async () => {
    const { document } = await start();

    expect(statusesOf(document, '/', 'post')).toBe('201 400 401 404 409 410 422 429 502 503');
    expect(await lint(document)).toEqual([]);
  });

  test('every real response fits the document', async () => {
    const { server, document } = await start();
    const responses = responsesOf(document, '/', 'post');
    const headers = { authorization: 'ann' };
    const requests = [
      ...failures.map((_, index) => ({ headers, body: { index } })),
      { headers, body: { index: 'none' } },
      { headers: {}, body: { index: 0 } },
    ];

    for (const request of requests) {
      const response = await server.ask('POST', {
        path: '/',
        headers: { 'content-type': 'application/json', ...request.headers },
        body: JSON.stringify(request.body),
      });
      const problem = JSON.parse(response.body) as object;
      const schema = responses[String(response.status)]?.content?.[PROBLEM]?.schema;
      expect([problem, fits(schema, problem)]).toEqual([problem, true]);
      expect(fits(schema, { ...problem, code: 'Other' })).toBe(false);
    }
  });
});

test("a plugin's guards apply to its routes and its children's, and to no other", async () => {
  const shared = finding();
  const document = await documentOf((app) => {
    app.get('/public', finding());
    app.get('/shared', shared);
    void app.register((scope, _options, done) => {
      scope.get('/before', finding());
      scope.addHook('onRequest', signedIn);
      void scope.register(
        (child, _childOptions, childDone) => {
          child.addHook('preHandler', staff).get('/shared', shared);
          childDone();
        },
        { prefix: '/staff' },
      );
      done();
    });
  });

  expect(statusesOf(document, '/public')).toBe('200 404');
  expect(statusesOf(document, '/shared')).toBe('200 404');
  expect(statusesOf(document, '/before')).toBe('200 401 404');
  expect(statusesOf(document, '/staff/shared')).toBe('200 401 403 404');
});

test("a route's own guards count, with any handler, and a repeated fault is listed once", async () => {
  const document = await documentOf((app) => {
    app.get('/plain', { preValidation: [signedIn, staff], preHandler: signedIn }, () => 'text');
    app.get('/untyped', untypedRoute(find, { faults: [NotFoundError] }));
    app.get('/unlisted', fastifyRoute(find));
    app.get('/hidden', { schema: { hide: true } }, finding());
  });

  expect(responsesOf(document, '/plain')[401]).toEqual({
    description: 'Unauthorized: Unauthorized',
    headers: {
      'WWW-Authenticate': { description: expect.any(String), schema: { type: 'string' } },
    },
    content: { [PROBLEM]: { schema: expect.objectContaining({ title: 'Unauthorized' }) } },
  });
  expect(statusesOf(document, '/plain')).toBe('200 401 403');
  expect(responsesOf(document, '/untyped')[200]).toEqual({ description: 'Default Response' });
  expect(statusesOf(document, '/untyped')).toBe('200 404');
  expect(statusesOf(document, '/unlisted')).toBe('200');
  expect(document.paths).not.toHaveProperty(['/hidden']);
});

test("a route's own response for the same status is kept", async () => {
  const own = { type: 'object', properties: { own: { type: 'string' } } };
  const ours = { schema: expect.objectContaining({ title: 'NotFound' }) };
  const challenge = { 'www-authenticate': { type: 'string', description: 'Basic' } };
  const schemas = {
    '/bare': { response: { 404: { ...own, description: 'Gone away' } } },
    '/text': { produces: ['text/plain'], response: { 404: { type: 'string' } } },
    '/shared': { response: { 404: { $ref: 'Own#' } } },
    '/problem': { response: { 404: { content: { [PROBLEM]: { schema: own } } } } },
    '/headers': { response: { 401: { type: 'null', headers: challenge } } },
  };
  const before = structuredClone(schemas);
  const document = await documentOf((app) => {
    app.addSchema({ $id: 'Own', ...own });
    for (const [url, schema] of Object.entries(schemas))
      app.get(url, { schema, onRequest: signedIn }, finding());
  });

  expect(responsesOf(document, '/bare')[404]).toMatchObject({
    description: 'Gone away',
    content: { [PROBLEM]: ours, 'application/json': { schema: own } },
  });
  expect(responsesOf(document, '/text')[404]?.content).toEqual({
    [PROBLEM]: ours,
    'text/plain': { schema: { type: 'string' } },
  });
  expect(responsesOf(document, '/shared')[404]?.content?.['application/json']).toEqual({
    schema: { $ref: '#/components/schemas/def-0' },
  });
  expect(responsesOf(document, '/problem')[404]?.content).toEqual({
    [PROBLEM]: { schema: { anyOf: [ours.schema, own] } },
  });
  expect(responsesOf(document, '/headers')[401]?.headers).toEqual({
    'www-authenticate': { description: 'Basic', schema: { type: 'string' } },
  });
  expect(JSON.stringify(schemas)).toBe(JSON.stringify(before));
});

test('a HEAD route has the statuses without the bodies', async () => {
  const document = await documentOf((app) => app.get('/', finding()), {
    openapi: {},
    exposeHeadRoutes: true,
  });

  expect(responsesOf(document, '/', 'head')[404]).toEqual({ description: 'Not Found: NotFound' });
  expect(responsesOf(document, '/')[404]).toHaveProperty('content');
});

test("a route's schema adds a 400 only where fastifyErrors sends it", async () => {
  const schema = { querystring: { type: 'object', properties: { n: { type: 'number' } } } };
  const errorHandler = fastifyErrors({ mappers: [() => ({ status: 422 })] });
  const document = await documentOf((app) => {
    app.get('/default', { schema }, finding());
    app.get('/own', { schema, errorHandler }, finding());
    void app.register((scope, _options, done) => {
      scope.setErrorHandler(fastifyErrors());
      scope.get('/checked', { schema }, finding());
      scope.get('/attached', { schema, attachValidation: true }, finding());
      scope.get('/unchecked', finding());
      done();
    });
  });

  expect(statusesOf(document, '/checked')).toBe('200 400 404');
  expect(statusesOf(document, '/own')).toBe('200 404 422');
  for (const path of ['/default', '/attached', '/unchecked'])
    expect(statusesOf(document, path)).toBe('200 404');
});

test("a profile's mappers decide the status, and see the route", async () => {
  const responder = createResponder({
    mappers: [(_error, { instance }) => (instance === '/old' ? { status: 410 } : undefined)],
  });
  const route = responder.fastifyRoute(find, { faults: [NotFoundError] });
  const document = await documentOf((app) => app.get('/old', route).get('/new', route));

  expect(statusesOf(document, '/old')).toBe('200 410');
  expect(statusesOf(document, '/new')).toBe('200 404');
});

test('Swagger 2.0 is refused', async () => {
  await expect(documentOf((app) => app.get('/', finding()), {})).rejects.toThrow(
    'documentFaults needs OpenAPI 3',
  );
});
