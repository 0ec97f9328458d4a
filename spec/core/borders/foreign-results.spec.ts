// Another library's Err has an `isOk` too, often a method. It must never pass for a success.
import { describe, expect, it, jest } from '@jest/globals';
import { Result as BetterResult } from 'better-result';
import * as Exit from 'effect/Exit';
import * as Option from 'effect/Option';
import * as EffectResult from 'effect/Result';
import * as neverthrow from 'neverthrow';
import * as trueMythMaybe from 'true-myth/maybe';
import * as trueMythResult from 'true-myth/result';
import * as tsResults from 'ts-results-es';
import { AsyncMaybe, AsyncResult, Maybe, Result } from 'twotrack';
import { errors, filterMap, first, traverseEach, values } from 'twotrack/collections';
import { toResponse } from 'twotrack/http';
import { NumericMaybe } from 'twotrack/numeric';
import { Operation } from 'twotrack/operation';
import { retry, Saga, timeout } from 'twotrack/resilience';
import { Result as TypeScriptResult } from 'typescript-result';
import { err, later, none, ok, some, untyped } from '../fixtures.js';

const foreigners: Record<string, unknown> = {
  "neverthrow's Err": neverthrow.err('boom'),
  "neverthrow's Ok": neverthrow.ok(1),
  "true-myth's Err": trueMythResult.err('boom'),
  "true-myth's Nothing": trueMythMaybe.nothing(),
  "better-result's Err": BetterResult.err('boom'),
  "ts-results-es's Err": tsResults.Err('boom'),
  "ts-results-es's None": tsResults.None,
  "Effect's Failure": EffectResult.fail('boom'),
  "Effect's Exit": Exit.fail('boom'),
  "Effect's None": Option.none(),
  "typescript-result's failure": TypeScriptResult.error('boom'),
};

const successes: Record<string, unknown> = {
  "true-myth's Ok": trueMythResult.ok(1),
  "true-myth's Just": trueMythMaybe.just(1),
  "better-result's Ok": BetterResult.ok(1),
  "ts-results-es's Ok": tsResults.Ok(1),
  "ts-results-es's Some": tsResults.Some(1),
  "typescript-result's success": TypeScriptResult.ok(1),
  "Effect's Success": EffectResult.succeed(1),
  "Effect's successful Exit": Exit.succeed(1),
  "Effect's Some": Option.some(1),
};

class HealthCheck {
  status = 'ok';
  value = 1;
  isOk = () => true;
  isError() {
    return false;
  }
}

class OwnResult {
  error = 'boom';
  isOk() {
    return false;
  }
  isErr() {
    return true;
  }
  map() {
    return this;
  }
  andThen() {
    return this;
  }
}

class Selection {
  get isSome() {
    return true;
  }
  get isNone() {
    return false;
  }
  *[Symbol.iterator]() {
    yield ok(1);
  }
}

class Stage {
  _tag = 'Success';
  pipe() {
    return this;
  }
}

const lookalikes: Record<string, unknown> = {
  'a NumericMaybe': NumericMaybe.of(1),
  'a class with isOk and isError': new HealthCheck(),
  'a class with isOk and isErr': new OwnResult(),
  'a class with isSome and isNone': new Selection(),
  'a class with _tag and pipe': new Stage(),
  'an object with methods of its own': { isOk: () => false, isError: () => true },
  "data with a library's names": { _tag: 'None', '~effect/Option': '~effect/Option' },
};

function* returning(value: never) {
  yield* [];
  return value;
}

const uses: Record<string, (foreign: never) => unknown> = {
  'Result.all': (it) => Result.all([it]),
  'Result.all, as the group': (it) => Result.all(it),
  'Result.any': (it) => Result.any([it]),
  'Result.collect': (it) => Result.collect({ it }),
  'Result.partition': (it) => Result.partition([it]),
  'Result.traverse': (it) => Result.traverse([1], () => it),
  'Result.gen': (it) => Result.gen(() => returning(it)),
  'Result.andThen': (it) => ok(1).andThen(() => it),
  'Result.orElse': (it) => err('no').orElse(() => it),
  'Result.recover': (it) => err('no').recover({ _: () => it }),
  'Result.check': (it) => ok(1).check(() => it),
  'Result.and': (it) => ok(1).and(it),
  'Result.or': (it) => err('no').or(it),
  'Result.zip': (it) => ok(1).zip(it),
  'Result.flatten': (it) => Result.ok(it).flatten(),
  'Result.transpose': (it) => Result.ok(it).transpose(),
  'Maybe.all': (it) => Maybe.all([it]),
  'Maybe.any': (it) => Maybe.any([it]),
  'Maybe.gen': (it) => Maybe.gen(() => returning(it)),
  'Maybe.andThen': (it) => some(1).andThen(() => it),
  'Maybe.orElse': (it) => none.orElse(() => it),
  'Maybe.and': (it) => some(1).and(it),
  'Maybe.or': (it) => none.or(it),
  'Maybe.xor': (it) => some(1).xor(it),
  'Maybe.zip': (it) => some(1).zip(it),
  'Maybe.flatten': (it) => some(it).flatten(),
  'Maybe.transpose': (it) => some(it).transpose(),
  'AsyncResult.from, awaited': (it) => AsyncResult.from(later(it)),
  'AsyncResult.from, then with no handler': (it) => AsyncResult.from(it).then(),
  'AsyncResult.toPromise': (it) => AsyncResult.from(it).toPromise(),
  'AsyncResult.map': (it) => AsyncResult.from(it).map(String).unwrapOr(''),
  'AsyncResult.mapErr': (it) => AsyncResult.from(it).mapErr(String),
  'AsyncResult.match': (it) => AsyncResult.from(it).match(String, String),
  'AsyncResult.log': (it) => AsyncResult.from(it).log(),
  'AsyncResult.andThen': (it) => AsyncResult.ok(1).andThen(() => later(it)),
  'AsyncResult.orElse': (it) => AsyncResult.from(it).orElse(ok),
  'AsyncResult.check': (it) => AsyncResult.ok(1).check(() => it),
  'AsyncResult.all': (it) => AsyncResult.all([it, new Promise<never>(jest.fn())]),
  'AsyncResult.any': (it) => AsyncResult.any([it]),
  'AsyncResult.partition': (it) => AsyncResult.partition([1], () => it),
  'AsyncResult.traverse': (it) => AsyncResult.traverse([1], () => later(it)),
  'AsyncResult.gen': (it) => AsyncResult.gen(() => returning(it)),
  'AsyncMaybe.from': (it) => AsyncMaybe.from(later(it)),
  'AsyncMaybe.andThen': (it) => AsyncMaybe.some(1).andThen(() => it),
  'AsyncMaybe.toPromise': (it) => AsyncMaybe.none().or(it).toPromise(),
  'AsyncMaybe.all': (it) => AsyncMaybe.all([it]),
  'Operation.from': (it) => Operation.from(it),
  'Operation.successIf': (it) => Operation.start().successIf(it, 'no'),
  filterMap: (it) => [...filterMap([1], () => it)],
  values: (it) => [...values([it])],
  errors: (it) => [...errors([it])],
  first: (it) => first(it),
  traverseEach: (it) => traverseEach([1], () => it).next(),
  retry: (it) => retry(() => it),
  timeout: (it) => timeout(() => it, 1000),
  'Saga.step': (it) =>
    Saga.start()
      .step('one', () => it)
      .run(),
};

describe.each(Object.entries(foreigners))('%s', (_name, foreign) => {
  it.each(Object.entries(uses))('is refused by %s', async (_use, use) => {
    const thrown = await (async () => {
      await use(untyped(foreign));
    })().catch((error: unknown) => error);
    expect(thrown).toBeInstanceOf(TypeError);
    expect(String(thrown)).toMatch(/Expected .+, got another library's Result or Maybe$/);
    expect((thrown as Error).cause).toBe(foreign);
  });

  it('is not sent as the value of a response', () => {
    expect(toResponse(ok(foreign), { onError: jest.fn() }).status).toBe(500);
  });

  it('counts as a failure of a compensation, and the others still run', async () => {
    const undo = jest.fn();
    const { error } = await Saga.start()
      .step('first', () => ok(1), undo)
      .step(
        'second',
        () => ok(2),
        () => foreign,
      )
      .step('third', () => err('no'))
      .run();
    expect(error?.compensationFailures.map(({ step }) => step)).toEqual(['second']);
    expect(undo).toHaveBeenCalledTimes(1);
  });
});

it.each(Object.entries(successes))('refuses %s as it does a failure', (_name, foreign) => {
  expect(() => Result.gen(() => returning(untyped(foreign)))).toThrow("another library's");
});

describe.each(Object.entries(lookalikes))('%s', (_name, value) => {
  it('is a value that a generator may return', async () => {
    const body = () => returning(untyped(value));
    expect(Result.gen(body).value).toBe(value);
    expect(Maybe.gen(body).value).toBe(value);
    expect((await AsyncResult.gen(body)).value).toBe(value);
  });

  it('is kept by filterMap', () => {
    expect([...filterMap([1], () => value)][0]).toBe(value);
  });

  it('is sent as the value of a response', () => {
    expect(toResponse(ok(value)).status).toBe(200);
  });

  it('is still no Result for a step to return', () => {
    expect(() => ok(1).andThen(() => untyped(value))).toThrow(
      /^Expected a Result, got (?!another)/,
    );
  });
});

it("iterates a user's collection that has isSome and isNone", () => {
  expect(first(new Selection())).toEqual(some(ok(1)));
  expect(Result.all(new Selection())).toEqual(ok([1]));
});

it("adopts a user's own class, since the caller asks for it", async () => {
  expect(Result.adopt(new OwnResult())).toEqual(err('boom'));
  expect(Result.adopt(new HealthCheck())).toEqual(ok(1));
  expect(await AsyncResult.adopt(later(new OwnResult()))).toEqual(err('boom'));
  const literal = { isOk: () => true, isErr: () => false, value: 2 };
  expect(Result.adopt(literal)).toEqual(ok(2));
});

it("calls no callback with what neverthrow's ResultAsync gives", async () => {
  const callback = jest.fn();
  const chain = AsyncResult.from(untyped(neverthrow.errAsync('boom'))).map(callback);
  await expect(chain.toPromise()).rejects.toThrow(TypeError);
  expect(callback).not.toHaveBeenCalled();
});

it("refuses a yield* of neverthrow's Err", () => {
  const body = function* () {
    yield* neverthrow.err('boom');
  };
  expect(() => Result.gen(untyped(body))).toThrow("another library's");
});

it.each([
  [{ isOk: false, isErr: true, error: 'a plain form' }],
  [{ isOk: () => true }],
  [{ isSome: true }],
  [{ _tag: 'Failure' }],
  [{ _tag: 'Pipeline', pipe: () => 1 }],
  [Operation.start()],
  [null],
])('takes %p for a plain value', (data) => {
  expect(Result.gen(() => returning(untyped(data))).value).toBe(data);
});

it.each([undefined, null, 5, Maybe.some(1)])('refuses %p from a step as well', (answer) => {
  expect(() => ok(1).andThen(() => untyped(answer))).toThrow(/^Expected a Result, got /);
});

it.each([undefined, 5, ok(1)])("refuses %p from a Maybe's step as well", (answer) => {
  expect(() => some(1).andThen(() => untyped(answer))).toThrow(/^Expected a Maybe, got /);
});

it('rejects a `then` that has no handler for it', async () => {
  const onOutcome = jest.fn();
  const chain = AsyncResult.from(untyped(neverthrow.errAsync('boom')));
  await expect(chain.then(onOutcome)).rejects.toThrow("another library's");
  expect(onOutcome).not.toHaveBeenCalled();
});
