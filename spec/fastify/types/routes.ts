// Routes and guards of an app with a type provider.
import Fastify, { type FastifyRequest } from 'fastify';
import type { FastifyPluginCallbackZod, ZodTypeProvider } from 'fastify-type-provider-zod';
import { AsyncResult, Result } from 'twotrack';
import { createResponder, fastifyErrors, fastifyGuard, fastifyRoute } from 'twotrack/fastify';
import { signalOf, type Profile } from 'twotrack/http';
import { Operation } from 'twotrack/operation';
import { z } from 'zod';
import { count, laterUser, nickname, typeOf, user, type User } from '../../types/fixtures.js';

const app = Fastify().withTypeProvider<ZodTypeProvider>();
const body = z.object({ n: z.number() });
const response = { 200: z.object({ id: z.number(), name: z.string() }) };
const schema = { body, response };
const text = { response: { 200: z.string() } };

app.setErrorHandler(fastifyErrors());
app.setNotFoundHandler(fastifyRoute(() => Result.err('missing')));

// The request has the schema's types, in each way of registering a route.
app.post(
  '/:id',
  { schema: { body: z.object({ n: z.number() }), params: z.object({ id: z.string() }) } },
  fastifyRoute((request, reply) => {
    typeOf(request.body).is<{ n: number }>();
    typeOf(request.params).is<{ id: string }>();
    reply.header('x-id', request.id);
    return laterUser;
  }),
);
app.route({
  method: 'POST',
  url: '/',
  schema,
  handler: fastifyRoute(async (request) => {
    typeOf(request.body).is<{ n: number }>();
    return await laterUser;
  }),
});
export const plugin: FastifyPluginCallbackZod = (scope) => {
  scope.post('/', {
    schema,
    handler: fastifyRoute(function (request) {
      typeOf(request.body).is<{ n: number }>();
      this.log.info('called');
      return user;
    }),
  });
};
Fastify().get<{ Params: { id: number }; Reply: { 200: User } }>(
  '/:id',
  fastifyRoute(({ params }) => {
    typeOf(params).is<{ id: number }>();
    return user;
  }),
);
Fastify({ http2: true }).get(
  '/',
  fastifyRoute((request) => Result.ok(request.raw.stream.id)),
);
const apart = fastifyRoute((request: FastifyRequest<{ Params: { id: string } }>) =>
  Result.ok(request.params.id),
);
Fastify().get('/:id', apart);

// The value is checked against the response schema.
app.post(
  '/',
  { schema },
  // @ts-expect-error -- the name is missing
  fastifyRoute((request) => Result.ok({ id: request.body.n })),
);
app.post(
  '/',
  { schema },
  fastifyRoute(() => Operation.from(user)),
);
app.post(
  '/',
  // @ts-expect-error -- a bare value is not an outcome
  fastifyRoute(() => 1),
);

// With `map`, what it returns is checked.
const nameOf = ({ name }: User) => name;
app.post(
  '/',
  { schema: { ...text, body } },
  fastifyRoute((request) => user.map((found) => ({ ...found, ...request.body })), {
    map: (value) => value.name.repeat(value.n),
    location: (value) => `/users/${value.id}`,
  }),
);
app.post(
  '/',
  { schema: text },
  fastifyRoute((request) => laterUser.tap(() => request.id), { map: nameOf }),
);
app.post(
  '/',
  { schema },
  // @ts-expect-error -- the name alone is not a user
  fastifyRoute(() => user, { map: (value) => value.name }),
);
app.post(
  '/',
  { schema: text },
  // @ts-expect-error -- other options leave the check on
  fastifyRoute(() => user, { status: 201 }),
);
// @ts-expect-error -- there is no such option
fastifyRoute(() => user, { status: 201, stauts: 201 });

// A Maybe is its value or null. Nothing, content and a sent reply meet no schema.
app.get(
  '/',
  { schema: { response: { 200: z.string().nullable() } } },
  fastifyRoute(() => Result.ok(nickname)),
);
app.get(
  '/',
  { schema: text },
  // @ts-expect-error -- a None is sent as null
  fastifyRoute(() => Result.ok(nickname)),
);
app.get(
  '/',
  { schema: { response: { 200: z.number().nullable() } } },
  // @ts-expect-error -- a Some is sent as its text
  fastifyRoute(() => Result.ok(nickname)),
);
app.delete(
  '/',
  { schema: { response: { 204: z.undefined() } } },
  fastifyRoute(() => Result.ok()),
);
app.get(
  '/',
  { schema: text },
  fastifyRoute(() => Result.ok()),
);
app.get(
  '/',
  { schema: text },
  fastifyRoute(() => Result.ok(new Blob(['text']))),
);
app.get(
  '/',
  { schema: text },
  fastifyRoute((_request, reply) => Result.ok(reply.redirect('/elsewhere'))),
);

// An option that replaces the body turns the check off, in a call or in a profile.
app.get(
  '/',
  { schema: text },
  fastifyRoute(() => user, { format: 'envelope' }),
);
app.get(
  '/',
  { schema: text },
  createResponder({ onValue: (value) => ({ body: String(value) }) }).fastifyRoute(() => user),
);
const bound = createResponder({ challenge: 'Basic', onError: (_error, { traceId }) => traceId });
app.post(
  '/',
  { schema },
  // @ts-expect-error -- any other profile keeps the check, and the request's types
  bound.fastifyRoute((request) => Result.ok(request.body.n)),
);

// A generator is a handler too.
app.post(
  '/',
  { schema },
  fastifyRoute(
    AsyncResult.fn(async function* (request) {
      typeOf(request.body).is<{ n: number }>();
      return yield* laterUser;
    }),
  ),
);
app.post(
  '/',
  { schema: text },
  // @ts-expect-error -- a user is not text
  fastifyRoute(
    AsyncResult.fn('find', async function* () {
      return yield* laterUser;
    }),
  ),
);

// A guard fits each hook before the handler, and leaves the route's types as they are.
const signedIn = fastifyGuard((request) => laterUser.tap(() => request.headers.authorization));
app.addHook('onRequest', signedIn).addHook('preParsing', signedIn);
app.addHook('preValidation', signedIn).addHook('preHandler', signedIn);
app.addHook(
  'onRequest',
  bound.fastifyGuard((request) => Result.ok(request.ip)),
);
app.post(
  '/',
  { schema, onRequest: signedIn, preParsing: [signedIn], preValidation: signedIn },
  fastifyRoute((request) => {
    typeOf(request.body).is<{ n: number }>();
    typeOf(signedIn.valueFor(request)).is<User>();
    return user;
  }),
);
app.post(
  '/',
  {
    schema,
    preHandler: [
      signedIn,
      fastifyGuard((request) => {
        typeOf(request.body).is<{ n: number }>();
        return count;
      }),
    ],
  },
  fastifyRoute((request) => {
    typeOf(request.body).is<{ n: number }>();
    return user;
  }),
);
// @ts-expect-error -- a boolean is not an outcome
fastifyGuard(() => false);

// The callbacks of a profile get Fastify's request, and a profile for any framework fits.
declare const shared: Profile;
createResponder(shared).fastifyErrors(shared);
createResponder({
  onError: (_error, { request }) => {
    typeOf(request).is<FastifyRequest>();
  },
});
fastifyErrors({ onFailure: (_errors, { request }) => ({ headers: { 'x-id': request.id } }) });
fastifyGuard(() => user, { onError: (_error, { request }) => request.id });
app.post(
  '/',
  { schema },
  fastifyRoute((_request, reply) => user.tap(() => signalOf(reply)), {
    mappers: [(_error, { request }) => ({ headers: { 'x-id': request.id } })],
  }),
);
