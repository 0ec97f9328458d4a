import { AsyncMaybe, AsyncResult, Maybe, Result } from 'twotrack';
import type { Job } from '../harness/protocol.js';
import { count, err, mixed, ok, over, wrongTrack } from './inputs.js';

const countBoth = (parts: { values: readonly unknown[]; errors: readonly unknown[] }): number =>
  parts.values.length + parts.errors.length;

const okLater = (index: number): AsyncResult<number, number> => ok(index).toAsync();
const someLater = (index: number): AsyncMaybe<number> => Maybe.some(index).toAsync();

/** A job over Nones, with the size as its last and only value. */
function overNones<Item>(
  convert: (maybe: Maybe<number>) => Item,
  combine: (items: Item[]) => number | PromiseLike<number>,
): Job {
  return (size) => over((index) => convert(Maybe.someIf(index === size - 1, size)), combine)(size);
}

export const items: Record<string, Job> = {
  'Result.all': over(ok, (list) => Result.all(list).match(count, wrongTrack)),
  'Result.collect': over(err, (list) => Result.collect(list).match(wrongTrack, count)),
  'Result.any': over(err, (list) => Result.any(list).match(wrongTrack, count)),
  'Result.partition': over(mixed, (list) => countBoth(Result.partition(list))),
  'Result.traverse': over(Number, (list) => Result.traverse(list, ok).match(count, wrongTrack)),
  'Maybe.all': over(
    (index) => Maybe.some(index),
    (list) => Maybe.all(list).match(count, wrongTrack),
  ),
  'Maybe.any': overNones(
    (maybe) => maybe,
    (list) => Maybe.any(list).unwrapOrElse(wrongTrack),
  ),
  'AsyncResult.all': over(okLater, (list) => AsyncResult.all(list).match(count, wrongTrack)),
  'AsyncResult.collect': over(
    (index) => err(index).toAsync(),
    (list) => AsyncResult.collect(list).match(wrongTrack, count),
  ),
  'AsyncResult.any': over(
    (index) => err(index).toAsync(),
    (list) => AsyncResult.any(list).match(wrongTrack, count),
  ),
  'AsyncResult.partition': over(
    (index) => mixed(index).toAsync(),
    async (list) => countBoth(await AsyncResult.partition(list)),
  ),
  'AsyncResult.traverse': over(Number, (list) =>
    AsyncResult.traverse(list, okLater, { concurrency: 16 }).match(count, wrongTrack),
  ),
  'AsyncMaybe.all': over(someLater, (list) => AsyncMaybe.all(list).match(count, wrongTrack)),
  'AsyncMaybe.any': overNones(
    (maybe) => maybe.toAsync(),
    (list) => AsyncMaybe.any(list).unwrapOrElse(wrongTrack),
  ),
};

export const steps: Record<string, Job> = {
  'AsyncResult-chained': (size) => () => {
    let chain = okLater(0);
    for (let step = 0; step < size; step++) chain = chain.andThen((done) => okLater(done + 1));
    return chain.unwrapOrElse(wrongTrack);
  },
  'AsyncResult-recursive': (size) => () => {
    const descend = (done: number): AsyncResult<number, number> =>
      done === size ? okLater(done) : okLater(done + 1).andThen(descend);
    return descend(0).unwrapOrElse(wrongTrack);
  },
  'AsyncResult-yielded': (size) => () =>
    AsyncResult.gen(function* () {
      let done = 0;
      while (done < size) done = yield* okLater(done + 1);
      return done;
    }).unwrapOrElse(wrongTrack),
  'AsyncMaybe-chained': (size) => () => {
    let chain = someLater(0);
    for (let step = 0; step < size; step++) chain = chain.andThen((done) => someLater(done + 1));
    return chain.unwrapOrElse(wrongTrack);
  },
  'AsyncMaybe-recursive': (size) => () => {
    const descend = (done: number): AsyncMaybe<number> =>
      done === size ? someLater(done) : someLater(done + 1).andThen(descend);
    return descend(0).unwrapOrElse(wrongTrack);
  },
};
