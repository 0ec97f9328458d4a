import { beforeEach, describe, expect, it } from '@jest/globals';
import { AsyncMaybe, AsyncResult, Maybe, Result } from 'twotrack';
import { bug, crash, err, later, none, ok, reject, some, untyped } from '../fixtures.js';

let events: unknown[];
beforeEach(() => {
  events = [];
});

const resource = (name: string) => ({ [Symbol.dispose]: () => void events.push(name) });
const asyncResource = (name: string) => ({
  [Symbol.asyncDispose]: async () => void events.push(await later(name)),
});

type Driver = (body: never) => unknown;
type Outcome = Iterable<unknown, unknown>;

describe.each<[string, Driver, Outcome, Outcome, Outcome]>([
  ['Result.gen', Result.gen, ok(1), err('first'), err('second')],
  ['Result.fn', (body) => Result.fn(body)(), ok(1), err('first'), err('second')],
  ['Maybe.gen', Maybe.gen, some(1), none, none],
  ['AsyncResult.gen', AsyncResult.gen, AsyncResult.ok(1), err('first'), AsyncResult.err('second')],
  [
    'AsyncResult.fn',
    (body) => AsyncResult.fn(body)(),
    ok(1),
    AsyncResult.err('first'),
    err('second'),
  ],
  ['AsyncMaybe.gen', AsyncMaybe.gen, AsyncMaybe.some(1), AsyncMaybe.none(), none],
])('when %s stops early', (_name, drive, success, failure, laterFailure) => {
  const run = (body: () => Generator<unknown, unknown>) =>
    Promise.resolve().then(() => drive(untyped(body)));

  it('runs finally blocks, which may have steps of their own', async () => {
    const outcome = await run(function* () {
      try {
        yield* failure;
        events.push('unreachable');
      } finally {
        events.push(yield* success);
      }
    });
    expect(outcome).toBe(await Promise.resolve(failure));
    expect(events).toEqual([1]);
  });

  it('disposes of what using holds, last first', async () => {
    await run(function* () {
      using outer = resource('outer');
      using inner = resource('inner');
      yield* failure;
      return [outer, inner];
    });
    expect(events).toEqual(['inner', 'outer']);
  });

  it('keeps the first error when a finally block fails too, and runs the outer one', async () => {
    const outcome = await run(function* () {
      try {
        try {
          yield* failure;
        } finally {
          yield* laterFailure;
          events.push('unreachable');
        }
      } finally {
        events.push('outer');
      }
    });
    expect(outcome).toBe(await Promise.resolve(failure));
    expect(events).toEqual(['outer']);
  });

  it('lets a throw in a finally block propagate', async () => {
    const outcome = run(function* () {
      try {
        yield* failure;
      } finally {
        crash();
      }
    });
    await expect(outcome).rejects.toBe(bug);
  });
});

describe.each<[string, Driver, Outcome]>([
  ['a Result', AsyncResult.gen, err('no')],
  ['an AsyncResult', AsyncResult.gen, AsyncResult.err('no')],
  ['a Maybe', AsyncMaybe.gen, none],
  ['an AsyncMaybe', AsyncMaybe.gen, AsyncMaybe.none()],
])('when %s stops an async generator', (_name, drive, failure) => {
  it('awaits finally blocks and await using', async () => {
    async function* body() {
      await using connection = asyncResource('connection');
      using lock = resource('lock');
      try {
        yield* failure;
        return [connection, lock];
      } finally {
        events.push(await later('finally'));
      }
    }
    expect(await drive(untyped(body))).toBe(await Promise.resolve(failure));
    expect(events).toEqual(['finally', 'lock', 'connection']);
  });

  it('rejects when the clean-up does', async () => {
    async function* body() {
      await using connection = { [Symbol.asyncDispose]: reject };
      yield* failure;
      return connection;
    }
    await expect(Promise.resolve(drive(untyped(body)))).rejects.toBe(bug);
  });
});

it('cleans up before it rejects for a step that rejected', async () => {
  const result = AsyncResult.gen(function* () {
    using lock = resource('lock');
    yield* AsyncResult.ok(reject());
    return lock;
  });
  await expect(result.toPromise()).rejects.toBe(bug);
  expect(events).toEqual(['lock']);
});
