import { beforeAll, expect, it } from '@jest/globals';
import { runProgram } from '../support/programs.js';

let counts: Record<string, unknown>;
beforeAll(async () => {
  counts = await runProgram('core/programs/unhandled-rejections');
});

it('does not swallow a bug in a chain that nobody awaits', () => {
  expect(counts['a chain that nobody awaits']).toBe(1);
});

it.each([
  'a chain that is awaited',
  'Result.try',
  'Result.wrap',
  'Maybe.try',
  'Result.gen',
  'a promise of another realm',
  'an AsyncOperation',
  'a promise in the place of a Result',
  'AsyncResult.all',
  'AsyncResult.any',
  'AsyncResult.collect',
  'AsyncMaybe.all',
  'AsyncResult.traverse',
  'AsyncResult operands',
  'AsyncMaybe operands',
  'AsyncMaybe#xor',
])('leaves no rejection unhandled after %s', (scenario) => {
  expect(counts[scenario]).toBe(0);
});
