import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { expect, it } from '@jest/globals';
import fc from 'fast-check';
import * as twotrack from 'twotrack';
import { parseResult } from 'twotrack/parse';
import { Overdrawn } from './faults.js';

const { Fault, NotFoundError, RateLimitError, Result, ValidationError } = twotrack;
const faults = [Overdrawn];
const seeded = { seed: 3, numRuns: 200 };

// Read from the exports, so that a new built-in fault cannot be forgotten.
const builtIn = Object.values(twotrack).filter(
  (exported) => typeof exported === 'function' && 'code' in exported,
) as (typeof twotrack.ConflictError)[];

const json = fc
  .json({ maxDepth: 2 })
  .map((text): unknown => JSON.parse(JSON.stringify(JSON.parse(text))));
const issues = fc.array(
  fc
    .tuple(fc.array(fc.oneof(fc.string(), fc.nat())), fc.string())
    .map(([path, message]) => ({ path, message })),
  { maxLength: 3 },
);
const link = fc.oneof(
  fc
    .tuple(fc.constantFrom(...builtIn), fc.string(), fc.string(), json)
    .map(([Class, message, detail, data]) => new Class(message, { detail, meta: { data } })),
  issues.map((list) => new ValidationError(undefined, { issues: list })),
  fc.nat().map((retryAfter) => new RateLimitError('slow', { retryAfter })),
  fc.integer({ max: -1 }).map((balance) => new Overdrawn({ balance })),
);
const fault = fc
  .array(link, { minLength: 1, maxLength: 4 })
  .map((links) => links.reduce((cause, next) => next.causedBy(cause)));
const errors = fc.oneof(fault, fc.array(fault, { maxLength: 3 }), json);

/** Equality takes only the name and message of errors, so this spells out classes and fields. */
function anatomy(value: unknown): unknown {
  if (typeof value !== 'object' || !value) return value;
  const fields = Object.entries(value)
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([key, field]) => [key, anatomy(field)]);
  return value instanceof Fault || Result.isResult(value) ? [value.constructor, fields] : fields;
}

it('knows the built-in faults', () => {
  expect(builtIn).toContain(NotFoundError);
});

it('brings back any Result from JSON text and from parsed data', () => {
  const results = fc.oneof(
    errors.map((value) => Result.ok(value)),
    errors.map((error) => Result.err(error)),
  );
  fc.assert(
    fc.property(results, (result) => {
      const text = JSON.stringify(result);
      expect(anatomy(parseResult(text, { faults }))).toEqual(anatomy(result));
      expect(anatomy(parseResult(JSON.parse(text), { faults }))).toEqual(anatomy(result));
      expect(JSON.stringify(parseResult(text))).toBe(text);
    }),
    seeded,
  );
});

it('brings back any Result from a clone', () => {
  const results = fc.oneof(
    json.map((value) => Result.ok(value)),
    errors.map((error) => Result.err(error)),
  );
  fc.assert(
    fc.property(results, (result) => {
      expect(anatomy(parseResult(structuredClone(result), { faults }))).toEqual(anatomy(result));
    }),
    seeded,
  );
});

it('brings back Results from a worker thread', async () => {
  const value = new Map([[new Date(5), 7n]]);
  const native = new RangeError('ledger', { cause: new NotFoundError('No account') });
  const worker = new Worker(
    `const { parentPort, workerData } = require('node:worker_threads'); parentPort.postMessage(workerData);`,
    {
      eval: true,
      workerData: [
        Result.ok(value),
        Result.ok(),
        Result.err(new Overdrawn({ balance: -20 }).causedBy(native)),
      ],
    },
  );
  const [clones] = (await once(worker, 'message')) as [unknown[]];
  const [full, unit, refused] = clones.map((clone) => parseResult(clone, { faults }));

  expect([...(full!.unwrap() as typeof value)]).toEqual([...value]);
  expect(unit).toStrictEqual(Result.ok());
  const error = refused!.unwrapErr() as Overdrawn;
  expect([error.fee, error.httpStatus]).toEqual([2, 402]);
  expect(error.causes().map(String)).toEqual(['RangeError: ledger', 'NotFoundError: No account']);
  expect(error.causes()[1]).toBeInstanceOf(NotFoundError);
  expect((error.cause as Error).stack).toBe(native.stack);
});
