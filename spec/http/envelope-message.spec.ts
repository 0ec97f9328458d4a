import { expect, test } from '@jest/globals';
import { NotFoundError, Result } from 'twotrack';
import { Operation } from 'twotrack/operation';
import { answer } from './mapping-support.js';

test.each([
  [Result.err(new NotFoundError()), {}, 404, 'NotFound'],
  [Operation.fail('no').withStatus(422), {}, 422, 'UnprocessableContent'],
  [Operation.fail('no').withMessage('Refused'), {}, 400, 'Refused'],
  [Result.ok(1), { status: 201 }, 201, 'Created'],
  [Result.ok(1), { location: '/orders/1' }, 201, 'Created'],
  [Result.ok(), { onEmpty: () => ({ status: 202 }) }, 202, 'Accepted'],
  [Operation.ok(1).withStatus(202), {}, 202, 'Accepted'],
])(
  "an envelope's message is by default the name of the status sent: %#",
  async (outcome, options, status, message) => {
    const reply = await answer(outcome, { format: 'envelope', ...options });
    expect([reply.status, reply.json.message]).toEqual([status, message]);
  },
);
