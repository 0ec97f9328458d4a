import { afterEach, describe, expect, it, jest } from '@jest/globals';
import {
  configure,
  ConflictError,
  Fault,
  Maybe,
  NotFoundError,
  Result,
  TimeoutError,
  type LogEntry,
} from 'twotrack';
import { Operation } from 'twotrack/operation';

const start = Operation.start();
const failed = start.withError('first');
const bug = new Error('bug');
const crash = (): never => {
  throw bug;
};

describe('starting', () => {
  it('begins as a success that says nothing', () => {
    expect(Object.fromEntries(Object.entries(start))).toStrictEqual({
      isOk: true,
      isErr: false,
      value: undefined,
      firstError: undefined,
      message: undefined,
      status: undefined,
      errors: [],
      successes: [],
      props: {},
    });
  });

  it('takes the value or the error of a Result', () => {
    expect(Operation.from(Result.ok(1)).value).toBe(1);
    expect(Operation.from(Result.err('no'))).toMatchObject({
      isErr: true,
      errors: ['no'],
      firstError: 'no',
    });
  });

  it('takes an array as several errors, and keeps no hold on it', () => {
    const errors = ['a', 'b'];
    const operation = Operation.from(Result.err(errors));
    errors.push('c');
    expect(operation.errors).toEqual(['a', 'b']);
    expect(Operation.from(operation.toResult())).toEqual(operation);
  });

  it.each([[[]], [undefined], [null], [0], ['']])('stays a failure with the error %p', (error) => {
    expect(Operation.from(Result.err(error))).toMatchObject({ isErr: true, errors: [error] });
  });

  it('merges values into a tuple, and everything else in order', () => {
    const one = start
      .withValue(1)
      .withSuccess('one')
      .withMessage('1')
      .withProp('a', 1)
      .withProp('b', 1);
    const two = start.withValue(2).withSuccess('two').withMessage('2').withProp('b', 2);
    expect(Operation.merge(one, Result.ok('x'), two)).toMatchObject({
      value: [1, 'x', 2],
      successes: [{ message: 'one' }, { message: 'two' }],
      message: '1',
      props: { a: 1, b: 2 },
    });
    expect(Operation.merge(one, failed, Result.err('second'))).toMatchObject({
      value: undefined,
      errors: ['first', 'second'],
      firstError: 'first',
    });
    expect(Operation.merge().value).toEqual([]);
  });
});

describe('checks', () => {
  it('all run, and accumulate', () => {
    const { errors } = start
      .successIf(false, 'a')
      .successIf(() => true, crash)
      .failureIf(
        () => true,
        () => 'b',
      )
      .failureIf(false, crash)
      .include(Result.err('c'))
      .include(() => failed);
    expect(errors).toEqual(['a', 'b', 'c', 'first']);
  });

  it('with "and" see the value', () => {
    const five = start.withValue(5);
    expect(
      five.andSuccessIf(
        (n) => n > 9,
        (n) => `${n} is low`,
      ).errors,
    ).toEqual(['5 is low']);
    expect(
      five.andFailureIf(
        (n) => n < 9,
        (n) => `${n} is low`,
      ).errors,
    ).toEqual(['5 is low']);
    expect(five.andInclude((n) => Result.err(n)).errors).toEqual([5]);
    expect(
      five.andSuccessIf(true, crash).andFailureIf(false, crash).andInclude(Result.ok(6)).value,
    ).toBe(5);
  });

  it('with "and" are skipped after an error, like steps on the value', () => {
    expect(
      failed
        .andSuccessIf(crash, crash)
        .andFailureIf(crash, crash)
        .andInclude(crash)
        .map(crash)
        .andThen(crash)
        .tap(crash)
        .withValue(1),
    ).toEqual(failed);
  });

  it('let a throw propagate', () => {
    expect(() => start.successIf(crash, 'no')).toThrow(bug);
    expect(() => start.andThen(crash)).toThrow(bug);
  });

  it.each(['successIf', 'failureIf', 'andSuccessIf', 'andFailureIf'] as const)(
    '%s refuses what would always be true',
    (name) => {
      for (const condition of [Promise.resolve(false), () => Promise.reject(bug)]) {
        expect(() => start[name](condition as never, 'no')).toThrow(
          new TypeError('The condition is async: call toAsync() on an Operation first'),
        );
      }
      expect(() => start[name](Result.err('no') as never, 'no')).toThrow(
        'Expected a boolean as the condition, got Result',
      );
    },
  );

  it('refuse async steps and effects, and what is no outcome', () => {
    expect(() => start.include(Result.ok().toAsync() as never)).toThrow(/toAsync/);
    expect(() => start.andThen(() => start.toAsync() as never)).toThrow(/toAsync/);
    // @ts-expect-error -- as untyped code would
    expect(() => start.tap(() => Promise.resolve())).toThrow(/toAsync/);
    // @ts-expect-error -- as untyped code would
    expect(() => failed.tapErr(() => Promise.resolve())).toThrow(/toAsync/);
    expect(() => Operation.from(Maybe.none() as never)).toThrow(
      'Expected a Result or an Operation, got Maybe',
    );
    expect(() => Operation.merge([] as never)).toThrow('Expected a Result or an Operation, got []');
  });
});

describe('messages, status and props', () => {
  it('keep the first message unless told to overwrite', () => {
    expect(start.withMessage('a').withMessage('b').message).toBe('a');
    expect(failed.withMessage('a').withMessage('b').message).toBe('a');
    expect(start.withMessage('a').withMessage('b', { overwrite: true }).message).toBe('b');
    expect(failed.withMessage('a').withMessageOnFailure('b', { overwrite: true }).message).toBe(
      'b',
    );
  });

  it('choose the message by how the Operation ends', () => {
    const both = start.withMessageOnSuccess('Saved').withMessageOnFailure('Not saved');
    expect([both.message, both.withError('no').message]).toEqual(['Saved', 'Not saved']);
    expect(start.withMessageOnSuccess('Saved').withError('no').message).toBeUndefined();
  });

  it('carry over through map and andThen', () => {
    const operation = start
      .withValue(1)
      .withSuccess('read', { rows: 1 })
      .withMessage('Done')
      .withStatus(201)
      .withProp('a', 1)
      .map((n) => n + 1)
      .andThen((n) => start.withValue(n * 2).withSuccess('written'));
    expect(operation).toMatchObject({ value: 4, message: 'Done', status: 201, props: { a: 1 } });
    expect(operation.successes).toStrictEqual([
      { message: 'read', meta: { rows: 1 } },
      { message: 'written' },
    ]);
  });

  it('take the latest status, but never that of a success for a later failure', () => {
    const created = start.withStatus(201);
    expect(created.withStatus(202).status).toBe(202);
    expect(created.withError('no').status).toBeUndefined();
    expect(Operation.merge(failed.withStatus(404), created).status).toBe(404);
    expect(start.withStatus(422).withError('no').status).toBe(422);
    expect(failed.withStatus(200).withError('again').status).toBe(200);
  });

  it.each([99, 600, 200.5, NaN])('refuse the status %p', (status) => {
    expect(() => start.withStatus(status)).toThrow(RangeError);
  });

  it.each([0, 50])('take __proto__ as a key among %i others', (others) => {
    let operation = start.withProp('__proto__', { admin: true });
    for (let key = 0; key < others; key++) operation = operation.withProp(`k${key}`, key);
    expect(Object.getPrototypeOf(operation.props)).toBe(Object.prototype);
    expect(operation.props.admin).toBeUndefined();
    expect(JSON.stringify(operation)).toContain('"externalProps":{"__proto__":{"admin":true}');
  });
});

describe('reading', () => {
  const missing = new NotFoundError('gone');
  const two = start.withError(missing).withError('banned');
  afterEach(() => {
    configure({ logger: undefined });
  });

  it('finds an error by class or code', () => {
    expect(
      [NotFoundError, Fault, Error, 'NotFound', 'banned'].filter((one) => !two.hasError(one)),
    ).toEqual([]);
    expect([ConflictError, 'Conflict', 'gone'].filter((one) => two.hasError(one))).toEqual([]);
  });

  it('matches on all the errors, the first, or its code', () => {
    expect(two.match(crash, (errors) => errors)).toEqual([missing, 'banned']);
    expect(two.matchFirst(crash, (error) => error)).toBe(missing);
    expect(two.matchFirst(crash, { NotFound: () => 404, banned: crash })).toBe(404);
    expect([
      start.withValue(1).match(String, crash),
      start.withValue(1).matchFirst(String, crash),
    ]).toEqual(['1', '1']);
  });

  it('gives a Result', () => {
    expect([start.withValue(1).toResult(), two.toResult()]).toEqual([
      Result.ok(1),
      Result.err([missing, 'banned']),
    ]);
  });

  it('runs the effect of its track', () => {
    const effect = jest.fn();
    start.withValue(1).tap(effect).tapErr(crash).withError('no').tapErr(effect);
    expect(effect.mock.calls).toEqual([[1], [['no']]]);
  });

  it('logs at the level of the gravest error', () => {
    const entries: LogEntry[] = [];
    configure({ logger: (entry) => void entries.push(entry) });
    start.log('a').withError('no').log().withError(new TimeoutError()).log();
    expect(entries.map(({ level }) => level)).toEqual(['info', 'warn', 'error']);
    expect(entries[0]).toEqual({ level: 'info', context: 'a', result: Result.ok() });
  });
});
