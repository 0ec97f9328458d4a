import { expect, it } from '@jest/globals';
import { runProgram } from '../support/programs.js';

// Nothing is timed: at these sizes, quadratic work would not end.

const each = (names: string[], count: number) =>
  Object.fromEntries(names.map((name) => [name, count]));

it.concurrent('takes a million items through each combinator', async () => {
  const combinators = [
    ...['all', 'collect', 'any', 'partition', 'traverse'].map((name) => `Result.${name}`),
    ...['all', 'any'].map((name) => `Maybe.${name}`),
  ].flatMap((name) => [name, `Async${name}`]);
  expect(await runProgram('core/programs/million-items')).toEqual(each(combinators, 1_000_000));
});

it.concurrent('takes 100,000 chained or recursive async steps', async () => {
  const styles = [
    ...['map', 'andThen', 'AsyncMaybe'].map((name) => `chained ${name}`),
    ...['andThen', 'from', 'fn', 'async fn', 'AsyncMaybe.gen'].map((name) => `recursive ${name}`),
    'looped yield*',
  ];
  expect(await runProgram('core/programs/many-steps')).toEqual(each(styles, 100_000));
});
