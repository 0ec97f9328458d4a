import { describe, expect, it, jest } from '@jest/globals';
import { type } from 'arktype';
import { Fault, ParseError, RateLimitError, Result, ValidationError } from 'twotrack';
import { createClient } from 'twotrack/client';
import { toPlain, toProblem, toResponse } from 'twotrack/http';
import { fromPlain, parseResult, type StandardSchema } from 'twotrack/parse';
import * as v from 'valibot';
import { z } from 'zod';
import { untyped } from '../core/fixtures.js';

const quiet = { onError: () => undefined };

/** What a client that lists `faults` makes of a response. */
const received = (response: Response, faults: unknown[]) =>
  createClient({ fetch: async () => response, faults: faults as [] })
    .get('https://shop.example')
    .unwrapErr();

const sent = (fault: unknown) => toResponse(Result.err(fault), quiet);

const problem = (body: object) =>
  Response.json(body, { status: 409, headers: { 'content-type': 'application/problem+json' } });

describe.each<[string, StandardSchema<{ seats: string[] }>]>([
  ['zod', z.object({ seats: z.array(z.string()) })],
  ['valibot', v.object({ seats: v.array(v.string()) })],
  ['arktype', type({ seats: 'string[]' })],
])('a fault whose fields are a schema of %s', (_library, fields) => {
  class SeatsTaken extends Fault.define('SeatsTaken', {
    category: 'conflict',
    fields,
    message: ({ seats }) => `Already taken: ${seats.join(', ')}`,
  }) {}
  const taken = new SeatsTaken({ seats: ['A1', 'A2'] }, { meta: { hall: 'secret' } });
  const faults = [SeatsTaken];

  it('has its fields and its message', () => {
    expect({ ...taken.toJSON() }).toEqual({
      $type: 'Fault',
      code: 'SeatsTaken',
      category: 'conflict',
      message: 'Already taken: A1, A2',
      meta: { hall: 'secret' },
      seats: ['A1', 'A2'],
    });
    expect(taken.withContext('Buying').seats).toEqual(['A1', 'A2']);
  });

  it('reaches a client as an instance', async () => {
    const error = await received(sent(taken), faults);
    expect(error).toBeInstanceOf(SeatsTaken);
    expect(error).toMatchObject({ seats: ['A1', 'A2'], message: 'Already taken: A1, A2' });
    expect(JSON.stringify(error)).not.toContain('secret');
  });

  it('comes back from its stored, cloned and plain forms', () => {
    const result = Result.err(taken);
    expect(parseResult(JSON.stringify(result), { faults }).error).toStrictEqual(taken);
    expect(
      parseResult(structuredClone({ error: { ...taken.toJSON() } }), { faults }).error,
    ).toStrictEqual(taken);
    expect(fromPlain(toPlain(result), { faults }).error).toMatchObject({ seats: ['A1', 'A2'] });
  });

  it.each([{ places: ['A1'] }, { seats: [1] }, {}])('is not made of %j', async (wrong) => {
    const body = { code: 'SeatsTaken', detail: 'Taken', ...wrong };
    expect(await received(problem(body), faults)).toMatchObject({
      code: 'Response',
      problem: body,
    });
    expect(fromPlain({ isOk: false, isErr: true, error: body }, { faults }).error).toBeInstanceOf(
      ParseError,
    );

    const stored = { $type: 'Fault', code: 'SeatsTaken', message: 'Taken', ...wrong };
    const outer = { $type: 'Fault', code: 'Outer', message: 'Outer', cause: stored };
    for (const err of [stored, [stored], outer]) {
      const { error } = parseResult({ err }, { faults });
      expect(error).toBeInstanceOf(ParseError);
      expect(error).toMatchObject({
        message: expect.stringMatching(/^The fields of SeatsTaken do not fit its schema: seats/),
        cause: expect.any(ValidationError),
      });
    }
  });
});

class Banned extends Fault.define('Banned', {
  category: 'forbidden',
  fields: z.object({ user: z.object({ id: z.number() }) }),
}) {}

describe('the constructor', () => {
  it('runs no schema', () => {
    const validate = jest.fn(() => ({ value: {} }));
    const fields: StandardSchema<{ id?: number }> = { '~standard': { version: 1, validate } };
    class Lazy extends Fault.define('Lazy', { fields }) {}
    expect([new Lazy({ id: 1 }).id, new Lazy().id]).toEqual([1, undefined]);
    expect(validate).not.toHaveBeenCalled();
  });

  it('takes a cause, meta, a detail and a message, which defaults to the code', () => {
    const options = { cause: 'spam', meta: { by: 'ada' }, detail: 'Write to us', message: 'Out' };
    expect(new Banned({ user: { id: 1 } }, options)).toMatchObject(options);
    expect(new Banned({ user: { id: 1 } }).message).toBe('Banned');
  });

  it("lets no further property replace a fault's member", () => {
    const row = JSON.parse(
      '{"user":{"id":1},"code":"x","message":"x","detail":"x","httpStatus":200,"toJSON":1,"__proto__":{}}',
    ) as { user: { id: number } };
    expect(new Banned(row)).toStrictEqual(new Banned({ user: { id: 1 } }));
  });
});

describe('the problem', () => {
  it('leaves out what the schema strips', () => {
    const row = { user: { id: 1, passwordHash: 'secret' }, token: 'secret' };
    const { body } = toProblem(new Banned(row));
    expect(body.user).toEqual({ id: 1 });
    expect(JSON.stringify(body)).not.toContain('secret');
  });

  it('has the fields as they are if they fail the schema, or the schema is async', () => {
    const positive = z.object({ left: z.number().positive() });
    const later = z.object({ left: z.number().refine(async () => true) });
    for (const fields of [positive, later]) {
      class Low extends Fault.define('Low', { fields }) {}
      expect(toProblem(new Low({ left: -1 })).body).toMatchObject({ code: 'Low', left: -1 });
    }
  });

  it("is read with the schema's defaults, and with members that a server added", async () => {
    class Low extends Fault.define('Low', { fields: z.object({ left: z.number().default(0) }) }) {}
    const error = await received(problem({ code: 'Low', detail: 'Low', docs: '/low' }), [Low]);
    expect(error).toMatchObject({ code: 'Low', left: 0 });
  });
});

describe('under a 5xx status', () => {
  const category = 'unavailable';
  const hidden = 'The request could not be completed.';

  it('a listed fault that needs no field arrives with the hidden message', async () => {
    class Down extends Fault.define('Down', { category }) {}
    const fields = z.object({ host: z.string().optional() });
    class Busy extends Fault.define('Busy', { category, fields }) {}
    for (const fault of [new Down('secret'), new Busy({ host: 'secret' })]) {
      const error = await received(sent(fault), [Down, Busy]);
      expect(error).toBeInstanceOf(fault.constructor);
      expect(error.message).toBe(hidden);
      expect(JSON.stringify(error)).not.toContain('secret');
    }
  });

  it('one that needs a field stays a ResponseError, unless it is exposed', async () => {
    const fields = z.object({ region: z.string() });
    class Down extends Fault.define('Down', { category, fields }) {}
    class Shown extends Fault.define('Shown', { category, fields, expose: true }) {}
    expect((await received(sent(new Down({ region: 'eu' })), [Down])).code).toBe('Response');
    expect(await received(sent(new Shown({ region: 'eu' })), [Shown])).toMatchObject({
      code: 'Shown',
      region: 'eu',
    });
  });
});

describe('in a family', () => {
  const seats = z.object({ seats: z.array(z.string()) });
  class Taken extends Fault.define('Taken', {
    category: 'conflict',
    fields: seats,
    message: ({ seats }) => `${seats.length} taken`,
  }) {}

  it('a member inherits the fields and the message, or replaces them', async () => {
    class Held extends Taken.define('Held') {}
    class Sold extends Taken.define('Sold', { message: ({ seats }) => `${seats.length} sold` }) {}
    class Box extends Taken.define('Box', { fields: seats.extend({ box: z.number() }) }) {}
    const members = [
      new Held({ seats: ['A'] }),
      new Sold({ seats: [] }),
      new Box({ seats: [], box: 2 }),
    ];

    expect(members.map(String)).toEqual(['Held: 1 taken', 'Sold: 0 sold', 'Box: 0 taken']);
    for (const member of members) {
      const error = await received(sent(member), [Held, Sold, Box]);
      expect(Taken.is(error)).toBe(true);
      expect(error).toMatchObject({ code: member.code, seats: member.seats });
    }
    const withoutBox = problem({ code: 'Box', detail: 'Box', seats: [] });
    expect((await received(withoutBox, [Box])).code).toBe('Response');
  });

  it('a member of a built-in fault keeps what that fault adds', async () => {
    class OverQuota extends RateLimitError.define('OverQuota', {
      fields: z.object({ quota: z.number() }),
    }) {}
    const error = await received(sent(new OverQuota({ quota: 5 }, { retryAfter: 7 })), [OverQuota]);
    expect(error).toBeInstanceOf(RateLimitError);
    expect(error).toMatchObject({ code: 'OverQuota', quota: 5, retryAfter: 7 });
  });
});

it('define names what is wrong with fields or message', () => {
  expect(() => Fault.define('A', untyped({ fields: { id: z.number() } }))).toThrow(
    /Standard Schema/,
  );
  expect(() => Fault.define('A', untyped({ fields: z.object({}), message: 'text' }))).toThrow(
    /message to be a function/,
  );
});

it("the message's fields are inferred from each library's own schema", () => {
  const message = 'A1';
  class ByZod extends Fault.define('A', {
    fields: z.object({ seat: z.string() }),
    message: ({ seat }) => seat,
  }) {}
  class ByValibot extends Fault.define('A', {
    fields: v.object({ seat: v.string() }),
    message: ({ seat }) => seat,
  }) {}
  class ByArkType extends Fault.define('A', {
    fields: type({ seat: 'string' }),
    message: ({ seat }) => seat,
  }) {}
  for (const Class of [ByZod, ByValibot, ByArkType]) {
    expect(new Class({ seat: message }).message).toBe(message);
  }
});
