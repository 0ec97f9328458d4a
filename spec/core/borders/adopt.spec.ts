import { expect, test } from '@jest/globals';
import { Result as BetterResult } from 'better-result';
import { expectTypeOf } from 'expect-type';
import * as neverthrow from 'neverthrow';
import * as trueMyth from 'true-myth/result';
import * as task from 'true-myth/task';
import * as tsResults from 'ts-results-es';
import { AsyncResult, Result } from 'twotrack';

test.each([true, false])(
  "each library's Result is adopted with both its types (%s)",
  async (isOk) => {
    const all = [
      Result.adopt<neverthrow.Result<number, 'no'>>(isOk ? neverthrow.ok(1) : neverthrow.err('no')),
      Result.adopt(isOk ? trueMyth.ok<number, 'no'>(1) : trueMyth.err<number, 'no'>('no')),
      Result.adopt<BetterResult<number, 'no'>>(isOk ? BetterResult.ok(1) : BetterResult.err('no')),
      Result.adopt<tsResults.Result<number, 'no'>>(
        isOk ? tsResults.Ok(1) : tsResults.Err('no' as const),
      ),
      Result.adopt(Result.okIf(isOk, 1, 'no')),
      await AsyncResult.adopt(
        isOk ? neverthrow.okAsync<number, 'no'>(1) : neverthrow.errAsync<number, 'no'>('no'),
      ),
      await AsyncResult.adopt(
        isOk ? task.resolve<number, 'no'>(1) : task.reject<number, 'no'>('no'),
      ),
    ];
    expectTypeOf(all.map(({ value }) => value)).toEqualTypeOf<(number | undefined)[]>();
    expectTypeOf(all.map(({ error }) => error)).toEqualTypeOf<('no' | undefined)[]>();
    expect(all).toStrictEqual(Array(7).fill(Result.okIf(isOk, 1, 'no')));
  },
);

test.each([undefined, { isOk: true, value: 1 }, tsResults.None, neverthrow.okAsync(1)])(
  '%# is no Result to adopt',
  (value) => {
    expect(() => Result.adopt(value as never)).toThrow(TypeError);
  },
);
