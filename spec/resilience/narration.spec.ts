// What a retry, a saga and a transaction tell the debugger's tracer.
import { afterEach, expect, it } from '@jest/globals';
import { Result } from 'twotrack';
import { retry, Saga, transaction } from 'twotrack/resilience';
import { tracing, type Tracer } from '../../lib/core/tracer.js';
import { bug, crash, err, ok } from '../core/fixtures.js';

/** A tracer of a release that knows no narration. */
const silent: Tracer = { trace: crash, generate: crash, yielded: crash };

function listen() {
  const heard: unknown[][] = [];
  tracing.tracer = {
    ...silent,
    narrate(...beginning) {
      heard.push(beginning);
      return (...step) => heard.push(step);
    },
  };
  return heard;
}

afterEach(() => {
  tracing.tracer = undefined;
});

const open = (callback: (tx: string) => Promise<void>) => callback('tx');

it('a retry tells of each attempt, unless the first succeeds', async () => {
  const heard = listen();
  await retry(() => ok(1));
  await retry(({ attempt }) => (attempt < 2 ? err('busy') : ok(2)), { baseDelay: 0 });
  expect(heard).toEqual([
    ['retry', false],
    ['retry', false],
    ['attempt', err('busy'), '1'],
    ['attempt', ok(2), '2'],
  ]);
});

it('a saga tells of the step that fails, and of each compensation', async () => {
  const heard = listen();
  await Saga.start()
    .step('reserve', Result.ok, () => err('stuck'))
    .step('pay', () => err('declined'))
    .run();
  expect(heard).toEqual([
    ['saga', true],
    ['step', err('declined'), 'pay'],
    ['compensate', err('stuck'), 'reserve'],
  ]);
});

it('a transaction tells of a rollback, and why', async () => {
  const heard = listen();
  await transaction(open, Result.ok);
  await transaction(open, () => err('frozen'));
  await expect(transaction(open, crash).toPromise()).rejects.toBe(bug);
  expect(heard).toEqual([
    ['transaction', true],
    ['transaction', true],
    ['rollback', err('frozen')],
    ['transaction', true],
    ['rollback', Result.err(bug)],
  ]);
});

it('each works under a tracer that takes no narration', async () => {
  tracing.tracer = silent;
  const saga = Saga.each([1], ok).run();
  const results = [await retry(() => ok(1)), await saga, await transaction(open, Result.ok)];
  expect(results).toEqual([ok(1), ok([1]), ok('tx')]);
});
