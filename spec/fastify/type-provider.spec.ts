import { expect, test } from '@jest/globals';
import Fastify from 'fastify';
import {
  serializerCompiler,
  validatorCompiler,
  type ZodTypeProvider,
} from 'fastify-type-provider-zod';
import { Maybe, NotFoundError, Result } from 'twotrack';
import { fastifyErrors, fastifyRoute } from 'twotrack/fastify';
import { z } from 'zod';
import { listenOnFastify } from '../http/conformance/harness.js';

function start() {
  const app = Fastify().withTypeProvider<ZodTypeProvider>();
  app.setValidatorCompiler(validatorCompiler).setSerializerCompiler(serializerCompiler);
  app.setErrorHandler(fastifyErrors());
  app.post(
    '/',
    {
      schema: {
        body: z.object({ n: z.number() }),
        response: { 200: z.object({ n: z.number() }).nullable() },
      },
    },
    fastifyRoute(({ body: { n } }) =>
      Result.okIf(n >= 0, Maybe.from(n > 0 ? { n, secret: 'x' } : null), new NotFoundError()),
    ),
  );
  return listenOnFastify(app);
}

test.each([
  [1, 200, { n: 1 }],
  [0, 200, null],
  [-1, 404, expect.objectContaining({ code: 'NotFound' })],
  ['one', 400, expect.objectContaining({ errors: { n: [expect.any(String)] } })],
])('with the zod type provider, %p is a %i', async (n, status, body) => {
  const response = await (
    await start()
  ).ask('POST', {
    path: '/',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify({ n }),
  });

  expect([response.status, JSON.parse(response.body)]).toEqual([status, body]);
});
