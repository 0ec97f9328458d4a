// A fault goes from a server's class, through its document, to the class of a generated client.
import { describe, expect, test } from '@jest/globals';
import { z } from 'zod';
import { problemResponses, toProblem } from '../../../lib/http/index.js';
import {
  Fault,
  NotFoundError,
  RateLimitError,
  TimeoutError,
  ValidationError,
} from '../../../lib/index.js';
import { emitClient } from '../../../lib/openapi/index.js';
import { serve } from '../../client/fixtures.js';
import { reply } from '../../client/loopback.js';
import { apiOf } from '../normalise/fixtures.js';
import { load } from './load.js';

class SeatsTaken extends Fault.define('SeatsTaken', {
  category: 'conflict',
  fields: z.object({ seats: z.array(z.string()), until: z.string().nullable() }),
}) {}
class SoldOut extends Fault.define('SoldOut', { category: 'conflict' }) {}
class BankDown extends Fault.define('BankDown', {
  category: 'unavailable',
  fields: z.object({ bank: z.string() }),
}) {}

const clientFor = (errors: object) => {
  const paths = { '/': { get: { operationId: 'get', responses: { 204: {}, ...errors } } } };
  return load(emitClient(apiOf({ paths }), { faults: true }));
};
const first = clientFor(
  problemResponses([
    SeatsTaken,
    SoldOut,
    BankDown,
    NotFoundError,
    RateLimitError,
    TimeoutError,
    ValidationError,
  ]),
);

async function receive(client: typeof first, fault: object) {
  const { status, body } = toProblem(fault, { onError: () => undefined });
  const { url } = await serve(
    reply(status, JSON.stringify(body), { 'content-type': 'application/problem+json' }),
  );
  return (await client.createApi({ baseUrl: url }).get!()).error!;
}

describe.each<[{ code: string }, object]>([
  [new SeatsTaken({ seats: ['A1'], until: null }), { seats: ['A1'], until: null }],
  [new SoldOut('None left'), { message: 'None left', category: 'conflict' }],
  [new BankDown({ bank: 'secret' }), { category: 'unavailable' }],
  [new NotFoundError(), { category: 'notFound' }],
  [new RateLimitError(), { category: 'rateLimit' }],
  [ValidationError.fromFields({ email: ['is bad'] }), { fields: { email: ['is bad'] } }],
])('%s', (sent, expected) => {
  test('arrives as its generated class', async () => {
    const fault = await receive(first, sent);

    expect(fault.constructor).toBe(first[sent.code]);
    expect(fault).toMatchObject({ ...expected });
  });

  test('can be listed and passed on by a second server', async () => {
    const second = clientFor(problemResponses([first[sent.code] as typeof SoldOut]));

    const fault = await receive(second, await receive(first, sent));

    expect(fault.constructor).toBe(second[sent.code]);
    expect(fault).toMatchObject({ ...expected });
  });
});

test("the server's timeout is not the client's", async () => {
  expect(await receive(first, new TimeoutError())).toMatchObject({
    code: 'Response',
    body: { code: 'Timeout' },
  });
});
