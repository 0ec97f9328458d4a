import { Result, type AsyncResult } from 'twotrack';
import { count, laterCount, typeOf, type Gone } from './fixtures.js';

const half = (amount: number) => Result.okIf(amount % 2 === 0, amount / 2, 'odd');

// A hundred steps.
// prettier-ignore
const chained = count
  .andThen(half).map((one) => [one]).map(([one]) => one ?? 0).check(half).map(Math.abs)
  .andThen(half).map((one) => [one]).map(([one]) => one ?? 0).check(half).map(Math.abs)
  .andThen(half).map((one) => [one]).map(([one]) => one ?? 0).check(half).map(Math.abs)
  .andThen(half).map((one) => [one]).map(([one]) => one ?? 0).check(half).map(Math.abs)
  .andThen(half).map((one) => [one]).map(([one]) => one ?? 0).check(half).map(Math.abs)
  .andThen(half).map((one) => [one]).map(([one]) => one ?? 0).check(half).map(Math.abs)
  .andThen(half).map((one) => [one]).map(([one]) => one ?? 0).check(half).map(Math.abs)
  .andThen(half).map((one) => [one]).map(([one]) => one ?? 0).check(half).map(Math.abs)
  .andThen(half).map((one) => [one]).map(([one]) => one ?? 0).check(half).map(Math.abs)
  .andThen(half).map((one) => [one]).map(([one]) => one ?? 0).check(half).map(Math.abs)
  .andThen(half).map((one) => [one]).map(([one]) => one ?? 0).check(half).map(Math.abs)
  .andThen(half).map((one) => [one]).map(([one]) => one ?? 0).check(half).map(Math.abs)
  .andThen(half).map((one) => [one]).map(([one]) => one ?? 0).check(half).map(Math.abs)
  .andThen(half).map((one) => [one]).map(([one]) => one ?? 0).check(half).map(Math.abs)
  .andThen(half).map((one) => [one]).map(([one]) => one ?? 0).check(half).map(Math.abs)
  .andThen(half).map((one) => [one]).map(([one]) => one ?? 0).check(half).map(Math.abs)
  .andThen(half).map((one) => [one]).map(([one]) => one ?? 0).check(half).map(Math.abs)
  .andThen(half).map((one) => [one]).map(([one]) => one ?? 0).check(half).map(Math.abs)
  .andThen(half).map((one) => [one]).map(([one]) => one ?? 0).check(half).map(Math.abs)
  .andThen(half).map((one) => [one]).map(([one]) => one ?? 0).check(half).map(Math.abs);
typeOf(chained).is<Result<number, Gone | 'odd'>>();

// A hundred steps.
// prettier-ignore
const chainedLater = laterCount
  .andThen(half).map((one) => [one]).map(([one]) => one ?? 0).check(half).map(Math.abs)
  .andThen(half).map((one) => [one]).map(([one]) => one ?? 0).check(half).map(Math.abs)
  .andThen(half).map((one) => [one]).map(([one]) => one ?? 0).check(half).map(Math.abs)
  .andThen(half).map((one) => [one]).map(([one]) => one ?? 0).check(half).map(Math.abs)
  .andThen(half).map((one) => [one]).map(([one]) => one ?? 0).check(half).map(Math.abs)
  .andThen(half).map((one) => [one]).map(([one]) => one ?? 0).check(half).map(Math.abs)
  .andThen(half).map((one) => [one]).map(([one]) => one ?? 0).check(half).map(Math.abs)
  .andThen(half).map((one) => [one]).map(([one]) => one ?? 0).check(half).map(Math.abs)
  .andThen(half).map((one) => [one]).map(([one]) => one ?? 0).check(half).map(Math.abs)
  .andThen(half).map((one) => [one]).map(([one]) => one ?? 0).check(half).map(Math.abs)
  .andThen(half).map((one) => [one]).map(([one]) => one ?? 0).check(half).map(Math.abs)
  .andThen(half).map((one) => [one]).map(([one]) => one ?? 0).check(half).map(Math.abs)
  .andThen(half).map((one) => [one]).map(([one]) => one ?? 0).check(half).map(Math.abs)
  .andThen(half).map((one) => [one]).map(([one]) => one ?? 0).check(half).map(Math.abs)
  .andThen(half).map((one) => [one]).map(([one]) => one ?? 0).check(half).map(Math.abs)
  .andThen(half).map((one) => [one]).map(([one]) => one ?? 0).check(half).map(Math.abs)
  .andThen(half).map((one) => [one]).map(([one]) => one ?? 0).check(half).map(Math.abs)
  .andThen(half).map((one) => [one]).map(([one]) => one ?? 0).check(half).map(Math.abs)
  .andThen(half).map((one) => [one]).map(([one]) => one ?? 0).check(half).map(Math.abs)
  .andThen(half).map((one) => [one]).map(([one]) => one ?? 0).check(half).map(Math.abs);
typeOf(chainedLater).is<AsyncResult<number, Gone | 'odd'>>();
