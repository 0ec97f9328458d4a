import { describe, expect, jest, test } from '@jest/globals';
import {
  AsyncResult,
  Fault,
  Maybe,
  NotFoundError,
  ParseError,
  RateLimitError,
  Result,
  UnexpectedError,
  ValidationError,
} from 'twotrack';
import { createResponder, toPlain, toProblem } from 'twotrack/http';
import { Operation } from 'twotrack/operation';
import { fromPlain } from 'twotrack/parse';

class SoldOut extends Fault.define('SoldOut', { category: 'conflict', publish: true }) {
  constructor(readonly left: number) {
    super('Sold out', { meta: { shelf: 'secret' }, cause: new Error('secret') });
  }
}
class Down extends Fault.define('Down', { category: 'upstream', publish: true }) {
  readonly host = 'secret';
}
const quiet = { onError: () => undefined };

describe('toPlain', () => {
  test('leaves a value as it is', () => {
    const value = { at: new Date(), tags: new Set([1]) };
    expect(toPlain(Result.ok(value))).toStrictEqual({ isOk: true, isErr: false, value });
    expect(toPlain(Result.ok(Maybe.none()))).toMatchObject({ value: null });
  });

  test('gives the problem that a route would send', async () => {
    const error = { ...toProblem(new SoldOut(2)).body, traceId: expect.any(String) };
    expect(await toPlain(AsyncResult.err(new SoldOut(2)))).toEqual({
      isOk: false,
      isErr: true,
      error,
    });
  });

  test('hides what is internal, also inside a value, and tells onError', () => {
    const onError = jest.fn();
    const bug = new UnexpectedError('secret');
    const plain = [Result.err(bug), Result.ok([bug]), Result.err(new SoldOut(1))].map((one) =>
      toPlain(one, { onError }),
    );

    expect(JSON.stringify(plain)).not.toContain('secret');
    expect(onError.mock.calls).toEqual([[bug, expect.anything()]]);
  });

  test("gives an Operation's errors as one problem, even under a profile of envelopes", () => {
    const failed = Operation.start()
      .withError(new NotFoundError('a'))
      .withError(new NotFoundError('b'));
    expect(createResponder({ format: 'envelope' }).toPlain(failed)).toMatchObject({
      error: { detail: 'a; b' },
    });
  });

  test('refuses what could be a failure in disguise, and passes a rejection on', async () => {
    expect(() => toPlain(Result.ok(Result.err('no')))).toThrow('nested Result');
    expect(() => toPlain({ isOk: true } as never)).toThrow('Expected a Result or an Operation');
    await expect(toPlain(Promise.reject<Result<1, 2>>(new Error('bug')))).rejects.toThrow('bug');
  });
});

describe('fromPlain', () => {
  const carried = <T>(plain: T) => JSON.parse(JSON.stringify(plain)) as T;

  test.each([1, null, undefined])('gives back the value %p', (value) => {
    expect(fromPlain(carried(toPlain(Result.ok(value))))).toEqual(Result.ok(value));
  });

  test('makes instances of the listed faults only', () => {
    const plain = carried(toPlain(Result.err(new SoldOut(2))));
    const invalid = carried(
      toPlain(Result.err(ValidationError.fromFields({ name: ['is required'] }))),
    );

    expect(fromPlain(plain, { faults: [SoldOut] }).error).toBeInstanceOf(SoldOut);
    expect(fromPlain(plain, { faults: [SoldOut] }).error).toMatchObject({ left: 2 });
    expect(fromPlain(plain).error).toEqual(plain.isErr && plain.error);
    expect(fromPlain(invalid, { faults: [ValidationError] }).error).toHaveProperty('fields', {
      name: ['is required'],
    });
  });

  describe("a member of a built-in fault's family", () => {
    class BadOrder extends ValidationError.define('BadOrder', { publish: true }) {
      readonly order: number = 7;
    }
    class OverQuota extends RateLimitError.define('OverQuota', { publish: true }) {
      readonly plan: string = 'free';
    }
    const read = (error: object) =>
      fromPlain({ isOk: false, isErr: true, error }, { faults: [BadOrder, OverQuota] }).error;
    const issues = [{ path: ['sku'], message: 'is unknown' }];

    test('comes back with what it publishes, beside what it inherits', () => {
      for (const fault of [new BadOrder('Bad', { issues }), new OverQuota('Wait')])
        expect(read(toProblem(fault).body)).toStrictEqual(fault);
    });

    test.each([
      { code: 'BadOrder', detail: 'Bad', errors: {}, issues },
      { code: 'OverQuota', detail: 'Wait', retryAfter: 1 },
    ])('is refused if only what $code inherits has arrived', (problem) => {
      expect(read(problem)).toBeInstanceOf(ParseError);
    });
  });

  test('a hidden fault is an instance, unless it would lack its fields', () => {
    const read = (fault: Fault) =>
      fromPlain(toPlain(Result.err(fault), quiet), { faults: [Down, UnexpectedError] }).error;
    expect(read(new UnexpectedError('secret'))).toBeInstanceOf(UnexpectedError);
    expect(read(new Down())).toMatchObject({ code: 'Parse', cause: { code: 'Down' } });
  });

  test.each([
    undefined,
    'ok',
    {},
    { isOk: 'yes', isErr: false },
    { isOk: true, isErr: true },
    { isOk: false, isErr: true },
  ])('%j is a ParseError', (input) => {
    expect(fromPlain(input).error).toBeInstanceOf(ParseError);
  });
});
