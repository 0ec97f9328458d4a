// The `faults` option beside a type provider.
import swagger from '@fastify/swagger';
import Fastify from 'fastify';
import { jsonSchemaTransform, type ZodTypeProvider } from 'fastify-type-provider-zod';
import { AsyncResult, ConflictError, NotFoundError, Result, UnauthorizedError } from 'twotrack';
import { createResponder, documentFaults, fastifyGuard, fastifyRoute } from 'twotrack/fastify';
import { z } from 'zod';
import { typeOf } from '../../types/fixtures.js';

declare function buy(n: number): AsyncResult<{ id: number }, NotFoundError | ConflictError>;
declare function signIn(token?: string): Result<string, UnauthorizedError>;

const app = Fastify().withTypeProvider<ZodTypeProvider>();
void app.register(swagger, { openapi: {}, transform: documentFaults(jsonSchemaTransform) });
void app.register(swagger, { openapi: {}, transform: documentFaults() });

const schema = {
  body: z.object({ n: z.number() }),
  response: { 200: z.object({ id: z.number() }) },
};
const signedIn = fastifyGuard((request) => signIn(request.headers.authorization), {
  faults: [UnauthorizedError],
});
// @ts-expect-error -- Unauthorized is not listed
fastifyGuard((request) => signIn(request.headers.authorization), { faults: [] });

app.post(
  '/',
  { schema, onRequest: signedIn },
  fastifyRoute(
    (request) => {
      typeOf(request.body).is<{ n: number }>();
      typeOf(signedIn.valueFor(request)).is<string>();
      return buy(request.body.n);
    },
    { faults: [NotFoundError, ConflictError], location: ({ id }) => `/${String(id)}` },
  ),
);
app.post(
  '/',
  { schema },
  createResponder({}).fastifyRoute(({ body }) => buy(body.n), {
    // @ts-expect-error -- Conflict is not listed
    faults: [NotFoundError],
  }),
);
app.post(
  '/',
  { schema },
  fastifyRoute(
    AsyncResult.fn(async function* ({ body }) {
      return yield* buy(body.n);
    }),
    { faults: [NotFoundError, ConflictError] },
  ),
);
app.post(
  '/',
  { schema },
  // @ts-expect-error -- the value is still checked against the response schema
  fastifyRoute(({ body }) => buy(body.n).map(String), { faults: [NotFoundError, ConflictError] }),
);
