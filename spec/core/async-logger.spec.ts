import { runInNewContext } from 'node:vm';
import { afterEach, beforeEach, expect, it, jest } from '@jest/globals';
import { configure, type Logger } from 'twotrack';
import { bug, crash, ok } from './fixtures.js';

const turn = () => new Promise((resolve) => setImmediate(resolve));
let told: unknown[][];

beforeEach(() => {
  told = [];
  jest.spyOn(console, 'error').mockImplementation((...call: unknown[]) => told.push(call));
});

afterEach(() => {
  configure({ logger: undefined });
  jest.restoreAllMocks();
});

it.each<[string, Logger]>([
  [
    'an async function',
    async () => {
      await Promise.resolve();
      crash();
    },
  ],
  ['a promise of another realm', () => runInNewContext('Promise.reject(bug)', { bug }) as unknown],
  ['an AsyncResult', () => ok(1).toAsync().map(crash)],
])('tells the console of the rejection of %s, with the entry', async (_name, logger) => {
  configure({ logger });
  const result = ok(1);
  expect(result.log('saving')).toBe(result);
  result.log();
  await turn();
  expect(told).toEqual([
    ['[twotrack] The logger rejected:', bug, 'saving', result],
    ['[twotrack] The logger rejected:', bug, '', result],
  ]);
});

it('says nothing when the logger fulfils', async () => {
  configure({ logger: () => Promise.resolve() });
  ok(1).log();
  await turn();
  expect(told).toEqual([]);
});

it('does not run a lazy thenable', async () => {
  const then = jest.fn();
  configure({ logger: () => ({ then, [Symbol.toStringTag]: 'Promise' }) });
  ok(1).log();
  await turn();
  expect(then).not.toHaveBeenCalled();
  expect(told).toEqual([]);
});
