// What TypeScript 5.4 does not infer: a literal in the value, and the check of a route defined apart.
import Fastify from 'fastify';
import type { ZodTypeProvider } from 'fastify-type-provider-zod';
import { Result } from 'twotrack';
import { fastifyRoute } from 'twotrack/fastify';
import { z } from 'zod';
import { count } from '../../types/fixtures.js';

const app = Fastify().withTypeProvider<ZodTypeProvider>();
const schema = { response: { 200: z.object({ state: z.enum(['paid', 'open']) }) } };

app.get(
  '/',
  { schema },
  fastifyRoute(() => Result.ok({ state: 'paid' })),
);
app.get(
  '/',
  { schema },
  fastifyRoute(() => count.map(() => ({ state: 'open' }))),
);
app.get(
  '/',
  { schema },
  // @ts-expect-error -- there is no such state
  fastifyRoute(() => Result.ok({ state: 'lost' })),
);

const counted = fastifyRoute(() => count);
// @ts-expect-error -- a number has no state
app.get('/', { schema }, counted);
