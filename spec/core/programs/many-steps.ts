// Prints how many of 100,000 steps each style of async code took. Jest's sandbox is too slow.
import { AsyncMaybe, AsyncResult } from 'twotrack';

const STEPS = 100_000;
type Count = (left: number) => AsyncResult<number, never>;

const increment = (count: number) => count + 1;

const viaAndThen: Count = (left) =>
  AsyncResult.ok(0).andThen((zero) =>
    left ? viaAndThen(left - 1).map(increment) : AsyncResult.ok(zero),
  );

const viaFrom: Count = (left) =>
  AsyncResult.from(() => (left ? viaFrom(left - 1).map(increment) : AsyncResult.ok(0)));

const viaGenerator: Count = AsyncResult.fn(function* (left: number) {
  return left ? (yield* viaGenerator(left - 1)) + 1 : 0;
});

const viaAsyncGenerator: Count = AsyncResult.fn(async function* (left: number) {
  return left ? (yield* viaAsyncGenerator(left - 1)) + 1 : await Promise.resolve(0);
});

const viaMaybe = (left: number): AsyncMaybe<number> =>
  AsyncMaybe.gen(function* () {
    return left ? (yield* viaMaybe(left - 1)) + 1 : 0;
  });

const looped: Count = AsyncResult.fn(function* (steps: number) {
  let count = 0;
  while (count < steps) count = yield* AsyncResult.ok(count + 1);
  return count;
});

function chained<Chain>(first: Chain, extend: (chain: Chain) => Chain): Chain {
  return Array.from({ length: STEPS }).reduce<Chain>(extend, first);
}

console.log(
  JSON.stringify({
    'chained map': await chained(AsyncResult.ok(0), (chain) => chain.map(increment)).unwrap(),
    'chained andThen': await chained(AsyncResult.ok(0), (chain) =>
      chain.andThen((count) => AsyncResult.ok(count + 1)),
    ).unwrap(),
    'chained AsyncMaybe': await chained(AsyncMaybe.some(0), (chain) =>
      chain.map(increment),
    ).unwrap(),
    'looped yield*': await looped(STEPS).unwrap(),
    'recursive andThen': await viaAndThen(STEPS).unwrap(),
    'recursive from': await viaFrom(STEPS).unwrap(),
    'recursive fn': await viaGenerator(STEPS).unwrap(),
    'recursive async fn': await viaAsyncGenerator(STEPS).unwrap(),
    'recursive AsyncMaybe.gen': await viaMaybe(STEPS).unwrap(),
  }),
);
