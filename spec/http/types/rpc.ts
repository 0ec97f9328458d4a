// What Hono's RPC client knows of a route, on TypeScript 5.9 and later.
import { Hono } from 'hono';
import { hc, type InferResponseType } from 'hono/client';
import { AsyncResult, ConflictError, Maybe, NotFoundError, Result } from 'twotrack';
import { createResponder, honoRoute } from 'twotrack/http';
import { Operation } from 'twotrack/operation';
import { typeOf } from '../../types/fixtures.js';

interface Order {
  readonly id: number;
  readonly placed: Date;
  readonly note: Maybe<string>;
  readonly lines: readonly { sku: string }[];
}
declare const findOrder: (
  id: string,
) => AsyncResult<Order, NotFoundError | ConflictError | 'banned'>;

export const app = new Hono()
  .get(
    '/orders/:id',
    honoRoute((context) => findOrder(context.req.param('id'))),
  )
  .get(
    '/ids/:id',
    createResponder({}).honoRoute((context) => findOrder(context.req.param('id')), {
      map: ({ id }) => ({ id }),
    }),
  )
  .get(
    '/sure',
    honoRoute(() => Result.ok(1)),
  )
  .get(
    '/own',
    honoRoute((context) => Result.ok(context.json({ queued: true }, 202))),
  )
  .delete(
    '/checked',
    honoRoute(() => Operation.start().failureIf(Math.random() > 0.5, 'locked')),
  );

const client = hc<typeof app>('/');

export async function calls() {
  const found = await client.orders[':id'].$get({ param: { id: '7' } });
  if (found.ok) {
    typeOf(await found.json()).is<{
      id: number;
      placed: string;
      note: string | null;
      lines: { sku: string }[];
    }>();
  } else {
    typeOf((await found.json()).code).is<'NotFound' | 'Conflict' | 'banned'>();
  }
  if (found.status === 404) typeOf((await found.json()).detail).is<string>();

  const mapped = await client.ids[':id'].$get({ param: { id: '7' } });
  if (mapped.status === 200) typeOf(await mapped.json()).is<{ id: number }>();

  typeOf(await (await client.sure.$get()).json()).is<number>();
  typeOf((await client.own.$get()).status).is<202>();

  const checked = await client.checked.$delete();
  if (!checked.ok) typeOf((await checked.json()).code).is<'locked'>();
}

typeOf<InferResponseType<typeof client.sure.$get, 200>>(1).is<number>();
