import { describe, expect, test } from '@jest/globals';
import { ConflictError, Fault, NotFoundError, RateLimitError, ValidationError } from 'twotrack';
import { problemResponses, toProblem, type ListedFault } from 'twotrack/http';
import { SagaError } from 'twotrack/resilience';
import * as v from 'valibot';
import { z } from 'zod';
import {
  Exposed,
  failures,
  faults,
  fits,
  Hidden,
  Intricate,
  lint,
  PROBLEM,
  SeatsTaken,
} from './contract-support.js';

const quiet = { onError: () => undefined };

function schemaOf(fault: ListedFault, options = {}) {
  const [response] = Object.values(problemResponses([fault], options));
  return response?.content?.[PROBLEM]?.schema as {
    properties: Record<string, object>;
    required: string[];
  };
}

/** Returns the documented schema of a field whose library writes this JSON Schema. */
function converted(field: object, openapi: string) {
  const fields = {
    '~standard': {
      version: 1 as const,
      validate: () => ({ value: {} }),
      jsonSchema: { output: () => ({ properties: { field }, $defs: { any: true } }) },
    },
  };
  return schemaOf(Fault.define('Some', { fields }), { openapi }).properties.field;
}

describe.each(['3.0.3', '3.1.0'])('OpenAPI %s', (openapi) => {
  const responses = problemResponses(faults, { openapi });

  test('the document is valid', async () => {
    const document = { openapi, info: { title: 'Shop', version: '1' } };

    expect(await lint({ ...document, paths: { '/': { get: { responses } } } })).toEqual([]);
    expect(
      await lint({ ...document, paths: { '/': { get: { responses: { 404: {} } } } } }),
    ).not.toEqual([]);
  });

  test.each(failures.map((failure) => [failure]))(
    'the problem for %s fits its schema',
    (failure) => {
      const { status, body } = toProblem(failure, quiet);

      expect(fits(responses[status]?.content?.[PROBLEM]?.schema, body)).toBe(true);
    },
  );

  test('a problem fits when other errors add to it', () => {
    const { body } = toProblem([
      new SeatsTaken({ seats: [] }),
      ValidationError.fromFields({ a: ['b'] }),
    ]);

    expect(body).toHaveProperty('errors');
    expect(fits(schemaOf(SeatsTaken, { openapi }), body)).toBe(true);
  });

  test.each([
    { price: { cents: 'five' } },
    { refund: 1 },
    { tree: {} },
    { pair: [null, 1] },
    { currency: undefined },
    { const: {} },
  ])('a problem with %j does not fit', (change) => {
    const { body } = toProblem(failures[5]);

    expect(fits(schemaOf(Intricate, { openapi }), { ...body, ...change })).toBe(false);
  });
});

test('a fault is a problem with a constant code and its fields', () => {
  const text = { type: 'string' };

  expect(problemResponses([SeatsTaken])).toEqual({
    409: {
      description: 'Conflict: SeatsTaken',
      content: {
        [PROBLEM]: {
          schema: {
            title: 'SeatsTaken',
            type: 'object',
            properties: {
              type: text,
              title: text,
              status: { type: 'integer' },
              detail: text,
              instance: text,
              code: { type: 'string', const: 'SeatsTaken' },
              traceId: text,
              seats: { type: 'array', items: text },
            },
            required: ['type', 'title', 'status', 'detail', 'code', 'traceId', 'seats'],
          },
        },
      },
    },
  });
  expect(schemaOf(7, { openapi: '3.0' }).properties.code).toEqual({ type: 'number', enum: [7] });
});

test('faults that share a status form a union', () => {
  const Namesake = Fault.define('SeatsTaken', { category: 'conflict' });
  const unionOf = (...listed: ListedFault[]) =>
    problemResponses(listed)[409]?.content?.[PROBLEM]?.schema;

  expect(unionOf(SeatsTaken, ConflictError, SeatsTaken)).toEqual({
    oneOf: [schemaOf(SeatsTaken), schemaOf(ConflictError)],
  });
  expect(unionOf(SeatsTaken, Namesake)).toEqual({
    anyOf: [schemaOf(SeatsTaken), schemaOf(Namesake)],
  });
});

test('only what the client is sent is documented', () => {
  const Published = Fault.define('Published', { publish: true });

  expect(schemaOf(Hidden).properties).not.toHaveProperty('provider');
  expect(schemaOf(Exposed).required).toContain('provider');
  expect(schemaOf(SeatsTaken, { mappers: [() => ({ status: 500 })] }).required).not.toContain(
    'seats',
  );
  expect(schemaOf(ValidationError.define('BadSeat')).required).toContain('errors');
  expect(schemaOf(Published).properties.code).toEqual({ type: 'string', const: 'Published' });
  expect(problemResponses([RateLimitError])[429]?.headers).toHaveProperty('Retry-After');
});

test('an internal fault with a 4xx status is documented under it', () => {
  const Gone = Fault.define('Gone', { category: 'internal', httpStatus: 410 });

  expect(Object.keys(problemResponses([Gone]))).toEqual(['410']);
});

test('mappers and onFailure decide the status, the code and the body', () => {
  const mapped = (parts: object) => problemResponses([NotFoundError], { mappers: [() => parts] });

  expect(
    Object.keys(problemResponses([NotFoundError], { onFailure: () => ({ status: 403 }) })),
  ).toEqual(['403']);
  expect(mapped({ body: { title: 'Lost', code: 'Lost' } })[404]?.description).toBe(
    'Not Found: Lost',
  );
  expect(mapped({ body: { lost: true } })[404]?.content).toEqual({
    'application/json': { schema: {} },
  });
  expect(mapped({ status: 204 })).toEqual({ 204: { description: 'No Content: NotFound' } });
});

test('an envelope is not documented as a problem', () => {
  expect(problemResponses([SeatsTaken], { format: 'envelope' })[409]?.content).toEqual({
    'application/json': { schema: {} },
  });
});

test.each([
  [
    { exclusiveMinimum: 0, exclusiveMaximum: 9 },
    { minimum: 0, exclusiveMinimum: true, maximum: 9, exclusiveMaximum: true },
  ],
  [
    { exclusiveMinimum: 0, minimum: 5, exclusiveMaximum: 9, maximum: 6 },
    { minimum: 5, maximum: 6 },
  ],
  [
    { type: ['array', 'null'] },
    {
      anyOf: [
        { type: 'array', items: {} },
        { type: 'object', nullable: true, enum: [null] },
      ],
    },
  ],
  [{ anyOf: [{ type: 'string' }, true] }, { anyOf: [{ type: 'string' }, {}] }],
  [
    { properties: { gone: false }, additionalProperties: false },
    { properties: { gone: { not: {} } }, additionalProperties: false },
  ],
  [
    { type: 'array', prefixItems: [{ const: 1 }], items: false },
    { type: 'array', items: { anyOf: [{ enum: [1] }] } },
  ],
  [
    { type: 'array', prefixItems: [{ const: 1 }], maxItems: 1 },
    { type: 'array', maxItems: 1, items: { anyOf: [{ enum: [1] }] } },
  ],
  [
    { type: 'array', prefixItems: [{ const: 1 }] },
    { type: 'array', items: {} },
  ],
  [
    { type: 'array', prefixItems: [], items: false },
    { type: 'array', items: {} },
  ],
  [{ patternProperties: { '^a': {} }, additionalProperties: false }, {}],
  [{ examples: ['a', 'b'], contentEncoding: 'base64' }, { example: 'a' }],
])('%j becomes %j in OpenAPI 3.0', (field, expected) => {
  expect(converted(field, '3.0')).toEqual(expected);
});

test('only local references in schemas are replaced', () => {
  const remote = { $ref: 'https://example.com/money.json' };
  const data = { const: { $ref: '#', $id: 'data' } };

  expect(converted(remote, '3.1')).toEqual(remote);
  expect(converted(data, '3.1')).toEqual(data);
  expect(converted({ $ref: '#/$defs/any', title: 'Any' }, '3.1')).toEqual({ title: 'Any' });
});

test.each<[string, () => unknown]>([
  [
    'Cannot document Plain: its fields do not implement Standard JSON Schema',
    () => problemResponses([Fault.define('Plain', { fields: v.object({}) })]),
  ],
  [
    'Cannot document Late: its fields have no JSON Schema. Date cannot',
    () => problemResponses([Fault.define('Late', { fields: z.object({ at: z.date() }) })]),
  ],
  [
    'Cannot document SeatsTaken: a mapper or onFailure failed',
    () =>
      problemResponses([SeatsTaken], {
        mappers: [(error) => ({ status: 400 + (error as SeatsTaken).seats.length })],
      }),
  ],
  ['Cannot document SagaError', () => problemResponses([SagaError])],
  ['Expected each entry of faults to be a fault class', () => problemResponses([Error as never])],
  [
    'Expected an OpenAPI version of 3.0 or later, got 2.0',
    () => problemResponses([], { openapi: '2.0' }),
  ],
])('%s', (message, document) => {
  expect(document).toThrow(message);
});
