// A failure is not sent with the status of a success, wherever that status comes from.
import { describe, expect, test } from '@jest/globals';
import { Fault, NotFoundError, Result } from 'twotrack';
import { createClient } from 'twotrack/client';
import { toPlain, toProblem, type ResponseOptions } from 'twotrack/http';
import { Operation } from 'twotrack/operation';
import { hidden, problemIn, start } from './harness.js';
import { names } from './servers.js';

const missing = new NotFoundError('No such order');
const claiming = (httpStatus: number) =>
  Fault.of('Own', 'No such order', { category: 'notFound', httpStatus });

/** Each source of a status, as the outcome and the options that ask for it. */
const sources: [string, (status: number) => [unknown, ResponseOptions]][] = [
  ['an Operation', (status) => [Operation.fail(missing).withStatus(status), {}]],
  ['a fault', (status) => [Result.err(claiming(status)), {}]],
  ['a mapper', (status) => [Result.err(missing), { mappers: [() => ({ status })] }]],
  ['onFailure', (status) => [Result.err(missing), { onFailure: () => ({ status }) }]],
];

describe.each(names)('%s', (name) => {
  const ask = async (outcome: unknown, options: ResponseOptions = {}) =>
    (await start(name, () => outcome, options)).ask();

  describe.each(sources)('the status from %s', (_source, asking) => {
    test.each([200, 201])('is ignored if it is %d', async (status) => {
      expect(problemIn(await ask(...asking(status)))).toMatchObject({
        status: 404,
        detail: 'No such order',
      });
    });

    test.each([
      [200, 200],
      [201, 404],
    ])('in an envelope: %d is sent as %d', async (status, sent) => {
      const [outcome, options] = asking(status);
      const answer = await ask(outcome, { ...options, format: 'envelope' });

      expect(answer.status).toBe(sent);
      expect(JSON.parse(answer.body)).toMatchObject({ isSuccess: false });
    });
  });

  test('the status option and a status set earlier are for a success, also in an envelope', async () => {
    const server = await start(
      name,
      (_raw, set) => {
        set.status(200);
        return Result.err(missing);
      },
      { status: 200, format: 'envelope' },
    );

    expect((await server.ask()).status).toBe(404);
  });

  test.each([
    ['a redirect', { status: 302, headers: { location: '/login' } }],
    ['an empty 204', { status: 204 }],
    ['a body of their own', { status: 200, body: { ok: false } }],
  ])('a mapper and onFailure can replace the problem with %s', async (_kind, parts) => {
    for (const options of [{ mappers: [() => parts] }, { onFailure: () => parts }]) {
      const { status, headers } = await ask(Result.err(missing), options);

      expect(status).toBe(parts.status);
      expect(headers.location).toBe(status === 302 ? '/login' : undefined);
    }
  });
});

test('the client reads a failed Operation with a later withStatus(201) as an Err', async () => {
  const order = Operation.ok('coffee').toAsync().andSuccessIf(false, 'Sold out').withStatus(201);
  const { url } = await start('express', () => order);

  expect(await createClient().get(url)).toMatchObject({ isErr: true, error: { status: 400 } });
});

test('a failed Operation keeps its error status after a success status', () => {
  const failed = Operation.fail('Sold out');

  expect(failed.withStatus(302).status).toBeUndefined();
  expect(failed.withStatus(409).withStatus(201).status).toBe(409);
  expect(failed.withStatus(201).toJSON().message).toBe('BadRequest');
});

test.each([200, 302])('toProblem and toPlain ignore an httpStatus of %d', (status) => {
  expect(toProblem(claiming(status)).status).toBe(404);
  expect(toPlain(Result.err(claiming(status)))).toMatchObject({ error: { status: 404 } });
});

test("a status that onFailure cannot have leaves the mapper's, and a problem never takes a custom body's", () => {
  const onFailure = () => ({ status: 200, body: { title: 'Gone' } });

  expect(toProblem(missing, { mappers: [() => ({ status: 410 })], onFailure }).status).toBe(410);
  expect(
    toProblem(missing, { mappers: [() => ({ status: 200, body: 1 })], onFailure }).status,
  ).toBe(404);
});

test("an internal fault's 200 in an envelope leaves it hidden and reported", async () => {
  const fault = Fault.of('Own', 'secret', { category: 'internal', httpStatus: 200 });
  const { ask, reported } = await start('node', () => Result.err(fault), { format: 'envelope' });

  expect(await ask()).toMatchObject({ status: 200, body: expect.stringContaining(hidden) });
  expect(reported).toEqual([fault]);
});
