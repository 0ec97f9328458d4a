// A query builder runs when its `then` is called. What is refused or not needed must not run.
import { describe, expect, it, jest } from '@jest/globals';
import { AsyncMaybe, AsyncResult, Maybe, Result } from 'twotrack';
import { filterMap, first } from 'twotrack/collections';
import { toResponse } from 'twotrack/http';
import { Operation } from 'twotrack/operation';
import { validate } from 'twotrack/parse';
import { err, idle, ok, reject, some, thrownBy, untyped } from '../fixtures.js';

type Run = () => void;

/** As Drizzle and Knex make them, and as postgres.js does. */
const shapes: [string, (run: Run, answer?: unknown) => never][] = [
  [
    'a thenable',
    (run, answer) =>
      untyped({
        then(resolve: (value: unknown) => void) {
          run();
          resolve(answer);
        },
      }),
  ],
  [
    'a subclass of Promise',
    (run, answer) => {
      class Query extends Promise<unknown> {
        static override get [Symbol.species]() {
          return Promise;
        }
        override then(...handlers: never[]): never {
          run();
          return untyped(super.then(...handlers));
        }
      }
      return untyped(
        new Query((resolve) => {
          resolve(answer);
        }),
      );
    },
  ],
];

const failed = () => Operation.start().withError('no').toAsync();

const unneeded: Record<string, (query: never) => unknown> = {
  'AsyncResult.unwrapOr': (query) => AsyncResult.ok(1).unwrapOr(query),
  'AsyncResult.or': (query) => AsyncResult.ok(1).or(query),
  'AsyncResult.and': (query) => AsyncResult.err('no').and(query),
  'AsyncResult.zip': (query) => AsyncResult.err('no').zip(query),
  'AsyncMaybe.unwrapOr': (query) => AsyncMaybe.some(1).unwrapOr(query),
  'AsyncMaybe.or': (query) => AsyncMaybe.some(1).or(query),
  'AsyncMaybe.and': (query) => AsyncMaybe.none().and(query),
  'AsyncMaybe.zip': (query) => AsyncMaybe.none().zip(query),
  'AsyncOperation.withValue': (query) => failed().withValue(query),
  'AsyncOperation.andInclude': (query) => failed().andInclude(query),
  'AsyncOperation.andSuccessIf': (query) => failed().andSuccessIf(query, query),
  'AsyncOperation.failureIf': (query) => failed().failureIf(false, query),
};

const refused: Record<string, (query: never) => unknown> = {
  'Result.try': (query) => Result.try(() => query),
  'Result.wrap': (query) => Result.wrap(() => query)(),
  'Result.mapTry': (query) => ok(1).mapTry(() => query),
  'Result.andThen': (query) => ok(1).andThen(() => query),
  'Result.all': (query) => Result.all([query]),
  'Result.all, as the group': (query) => Result.all(query),
  'Result.gen': (query) =>
    Result.gen(function* () {
      yield query;
    }),
  'Maybe.try': (query) => Maybe.try(() => query),
  'Operation.tap': (query) => Operation.start().tap(() => query),
  'Operation.successIf': (query) => Operation.start().successIf(query, 'no'),
  'Operation.from': (query) => Operation.from(query),
  filterMap: (query) => [...filterMap([1], () => query)],
  first: (query) => first([1], () => query),
  validate: (query) => validate({ '~standard': untyped({ validate: () => query }) }, 1),
};

describe.each(shapes)('%s', (_shape, lazy) => {
  it.each(Object.entries(unneeded))('is not run by %s, which does not need it', async (_, use) => {
    const run = jest.fn();
    await use(lazy(run));
    await idle();
    expect(run).not.toHaveBeenCalled();
  });

  it.each(Object.entries(refused))('is not run by %s, which refuses it', async (_, use) => {
    const run = jest.fn();
    expect(thrownBy(() => use(lazy(run)))).toBeInstanceOf(TypeError);
    await idle();
    expect(run).not.toHaveBeenCalled();
  });

  it('is not run as the value of a response', async () => {
    const run = jest.fn();
    expect(toResponse(Result.ok<unknown>(lazy(run)), { onError: jest.fn() }).status).toBe(500);
    await idle();
    expect(run).not.toHaveBeenCalled();
  });

  it('is run once where it is needed, and only after the steps before it', async () => {
    const events: string[] = [];
    const query = (answer: unknown) => lazy(() => events.push('query'), answer);
    const answers = [
      await AsyncResult.err('no')
        .tapErr(() => idle().then(() => events.push('step')))
        .unwrapOr(query(7)),
      await AsyncResult.ok(1).and(query(err('no'))),
      await AsyncMaybe.none().or(query(some(2))),
    ];
    expect(answers).toStrictEqual([7, err('no'), some(2)]);
    expect(events).toEqual(['step', 'query', 'query', 'query']);
  });
});

it('names a refused query without reading it, since it leads to the password', () => {
  const query = untyped({ then: jest.fn(), session: { password: 'hunter2' } });
  expect(() => Result.all([query])).toThrow(new TypeError('Expected a Result, got a promise'));
});

it('takes an AsyncOperation that rejects as an operand that is not needed', async () => {
  expect(await AsyncResult.ok(1).unwrapOr(failed().tapErr(reject))).toBe(1);
});
