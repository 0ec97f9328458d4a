// A profile's envelope and callbacks, and `toProblem`, give the same on every adapter.
import { describe, expect, test } from '@jest/globals';
import {
  ConflictError,
  NotFoundError,
  RateLimitError,
  Result,
  UnauthorizedError,
  UnexpectedError,
  ValidationError,
} from 'twotrack';
import { createResponder, toProblem, type Profile } from 'twotrack/http';
import { Operation } from 'twotrack/operation';
import { throwing } from '../mapping-support.js';
import { hidden, json, listen, problemIn, start, traceId, unexpected, whole } from './harness.js';
import { names, serve } from './servers.js';

const request = {
  url: '/things/7?token=secret',
  headers: { traceparent: `00-${traceId}-00f067aa0ba902b7-01` },
};
const taken = new ConflictError('Taken');
const internal = new UnexpectedError('secret', { meta: { key: 'secret' } });

describe.each(names)('%s', (name) => {
  test.each<[string, unknown, Profile]>([
    ['a fault', new NotFoundError('No such thing'), {}],
    ['a 401', new UnauthorizedError(), { challenge: 'Basic' }],
    ['a rate limit', new RateLimitError('Slow', { retryAfter: 30 }), {}],
    ['several errors', [ValidationError.fromFields({ name: ['is short'] }), taken], {}],
    ['a hidden error', internal, {}],
    ['a mapped error', 'banned', { mappers: [() => ({ status: 403, body: { title: 'Banned' } })] }],
    ['an envelope', taken, { format: 'envelope' }],
  ])('toProblem gives what is sent for %s', async (_kind, error, profile) => {
    const { ask, reported } = await start(name, () => Result.err(error), { profile });
    const heard: unknown[] = [];
    const responder = createResponder({ ...profile, onError: (one) => heard.push(one) });
    const { status, headers, body } = responder.toProblem(error, { request });

    expect(await ask()).toEqual(whole(status, '', JSON.stringify(body), headers));
    expect(reported).toEqual(heard);
  });

  test.each([
    [200, Operation.start().withValue({ id: 7 }).withProp('page', 1)],
    [409, Operation.start().withError('Late').withError(taken)],
  ])("the envelope of a %i is toEnvelope's, with the same options", async (status, operation) => {
    const envelope = { pascalCase: true, keepEmpty: true, combineErrors: true };
    const { ask } = await start(name, () => operation, { profile: { envelope } });

    expect(await ask()).toEqual(json(status, operation.withStatus(status).toEnvelope(envelope)));
  });

  test('formatError cannot bring out a hidden message', async () => {
    const envelope = { formatError: (error: unknown) => JSON.stringify(error) };
    const { ask } = await start(name, () => Result.err([internal, new Error('secret')]), {
      envelope,
    });
    const { status, body } = await ask();

    expect(status).toBe(500);
    expect(body).toContain(hidden);
    expect(body).not.toContain('secret');
  });

  test('onFailure decides the response from all errors at once', async () => {
    const { ask } = await start(name, () => Result.err([taken, 'Late']), {
      onFailure: (errors, { instance }) => ({
        status: 422,
        headers: { 'x-errors': errors.length },
        body: { instance, isFirst: errors[0] === taken },
      }),
    });

    expect(await ask()).toEqual(
      json(422, { instance: '/things/7', isFirst: true }, { 'x-errors': '2' }),
    );
  });

  test('onFailure gets stand-ins for hidden errors, which onError still hears of', async () => {
    const errors = [internal, new Error('secret')];
    const { ask, reported } = await start(name, () => Result.err(errors), {
      onFailure: (all) => ({ status: 400, body: all.map((one) => ({ ...(one as object) })) }),
    });
    const standIn = { code: 'Unexpected', category: 'internal', message: hidden };

    expect(await ask()).toEqual(json(400, [standIn, standIn]));
    expect(reported).toEqual(errors);
  });

  test('a status from onFailure does not bring out a hidden message', async () => {
    const { ask } = await start(name, () => Result.err(internal), {
      onFailure: () => ({ status: 400 }),
    });

    expect(problemIn(await ask())).toMatchObject({ status: 400, detail: hidden });
  });

  test('onFailure may pass, and is not asked about a throw', async () => {
    const passing = await start(name, () => Result.err(taken), { onFailure: () => undefined });
    const thrown = await start(name, throwing(taken), { onFailure: () => ({ status: 400 }) });

    expect(problemIn(await passing.ask())).toMatchObject({ status: 409, detail: 'Taken' });
    expect(await thrown.ask()).toEqual(unexpected());
  });

  test("onValue gets an Operation's message, successes and props, and empty ones for a Result", async () => {
    const profile: Profile = { onValue: (value, details) => ({ body: { value, ...details } }) };
    const operation = Operation.start()
      .withValue(7)
      .withMessage('Saved')
      .withSuccess('Mailed')
      .withProp('page', 1);
    const answerTo = async (outcome: unknown) =>
      (await start(name, () => outcome, { profile })).ask();

    expect(await answerTo(operation)).toEqual(
      json(200, { value: 7, message: 'Saved', successes: operation.successes, props: { page: 1 } }),
    );
    expect(await answerTo(Result.ok(7))).toEqual(json(200, { value: 7, successes: [], props: {} }));
  });
});

test('with toProblem, a few lines of glue answer as an adapter does', async () => {
  const error = new RateLimitError('Slow', { retryAfter: 30 });
  const glued = await listen(
    serve((request, response) => {
      const { status, headers, body } = toProblem(error, { request });
      response.statusCode = status;
      for (const [name, value] of Object.entries(headers)) response.setHeader(name, value);
      response.end(JSON.stringify(body));
    }),
  );

  expect(await glued.ask()).toEqual(await (await start('node', () => Result.err(error))).ask());
});

test("toProblem gives a mapper's text as it is", () => {
  const parts = { headers: { 'content-type': 'text/plain' }, body: 'No' };

  expect(toProblem(taken, { mappers: [() => parts] })).toEqual({ status: 409, ...parts });
});
