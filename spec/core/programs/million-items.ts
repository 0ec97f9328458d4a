// Prints the size of what each combinator makes of a million items. Jest's sandbox is too slow.
import { AsyncMaybe, AsyncResult, Maybe, Result } from 'twotrack';

const items = Array.from({ length: 1_000_000 }, (_, index) => index);
const oks = items.map((item) => Result.ok(item));
const errs = items.map((item) => Result.err(item));
const somes = items.map((item) => Maybe.some(item));
const lastOnly = somes.map((maybe) => maybe.filter((item) => item === items.length - 1));

/** How many members are in their places. */
const inOrder = (list: readonly number[] = []) =>
  list.filter((item, index) => item === index).length;

const counts: Record<string, number> = {};
for (const [name, results] of Object.entries({ Result, AsyncResult: AsyncResult as never })) {
  const { all, collect, any, partition, traverse } = results;
  counts[`${name}.all`] = inOrder((await Promise.resolve(all(oks))).value);
  counts[`${name}.collect`] = inOrder((await Promise.resolve(collect(errs))).error);
  counts[`${name}.any`] = inOrder((await Promise.resolve(any(errs))).error);
  counts[`${name}.partition`] = inOrder((await Promise.resolve(partition(oks))).values);
  counts[`${name}.traverse`] = inOrder((await Promise.resolve(traverse(oks, (one) => one))).value);
}
counts['Maybe.all'] = inOrder(Maybe.all(somes).value);
counts['Maybe.any'] = Maybe.any(lastOnly).unwrap() + 1;
counts['AsyncMaybe.all'] = inOrder(await AsyncMaybe.all(somes).unwrap());
counts['AsyncMaybe.any'] = (await AsyncMaybe.any(lastOnly).unwrap()) + 1;
console.log(JSON.stringify(counts));
