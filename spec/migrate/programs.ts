/** Programs that use neverthrow, by file. Each prints what it computes. */
export const programs = {
  'src/main.ts':
    [
      'basics',
      'wrapping',
      'combining',
      'generators',
      'types',
      'forms',
      'clashes',
      'consumer',
      'bridged',
      'effects',
      'streams',
      'matchers',
    ]
      .map((name) => `await import('./${name}.js');`)
      .join('\n') + '\nexport {};',

  'src/show.ts': `import type { Result, ResultAsync } from 'neverthrow';
export async function show(...all: (Result<unknown, unknown> | Promise<Result<unknown, unknown>> | ResultAsync<unknown, unknown>)[]) {
  for (const one of all) console.log((await one).match((value) => ['ok', value], (error) => ['err', String(error)]));
}`,

  'src/basics.ts': `import { err, errAsync, Ok, Err, ok, okAsync, ResultAsync, type Result } from 'neverthrow';
import { show } from './show.js';
const half = (n: number): Result<number, 'odd'> => (n % 2 ? err('odd') : ok(n / 2));
const perhaps = (n: number) => (n ? half(n) : undefined);
const [even, odd] = [half(2), half(1)];
console.log(even.isOk() && even.value, !odd.isOk() && odd.error, perhaps(0)?.isOk(), perhaps(1)?.isErr());
console.log(even._unsafeUnwrap({ withStackTrace: true }), odd._unsafeUnwrapErr(), ok(2).value + 1, err('a').error.length);
const thing: unknown = even;
console.log(even instanceof Ok, (await okAsync(1)) instanceof Err, thing instanceof Ok, okAsync(1) instanceof ResultAsync);
const made = ok(3), copy = made, declared: Ok<number, never> = ok(4);
console.log(made.value, (copy).value, declared.value, (await Promise.resolve(err('b'))).error.length, even.isOk() && even.value);
console.log(await okAsync(1) instanceof Ok);
await show(err(), ok(), errAsync(), new Ok(1), new Err(2), new ResultAsync(Promise.resolve(even)));
await show(even.andThrough(half), even.asyncMap(async (n) => n + 1), even.asyncAndThen((n) => okAsync(n)), ok(2).asyncAndThrough(() => errAsync('no')), okAsync(4).andThrough(half));`,

  'src/wrapping.ts': `import { fromAsyncThrowable, fromPromise, fromSafePromise, fromThrowable, Result, ResultAsync } from 'neverthrow';
import { show } from './show.js';
const fail = (text: string): number => { throw new RangeError(text); };
const reject = async (text: string) => fail(text);
await show(
  fromThrowable(fail)('kept'), Result.fromThrowable(fail, () => 'mapped')('a'), fromThrowable<typeof fail, string>(fail, String)('b'),
  fromAsyncThrowable(reject)('kept'), ResultAsync.fromThrowable(reject, () => 'mapped')('a'),
  fromPromise(reject('c'), String), ResultAsync.fromPromise<number, string>(reject('d'), String),
  fromSafePromise(Promise.resolve(1)), ResultAsync.fromSafePromise<number, never>(Promise.resolve(2)),
);`,

  'src/combining.ts': `import { err, errAsync, ok, okAsync, Result, ResultAsync } from 'neverthrow';
import { show } from './show.js';
const slow = () => ResultAsync.fromSafePromise(new Promise((resolve) => setTimeout(resolve, 20))).andThen(() => err('slow'));
await show(
  Result.combine([ok(1), ok('a')]).map(([n, text]) => text.repeat(n)), Result.combineWithAllErrors([err(1), ok(2), err(3)]),
  ResultAsync.combine([slow(), errAsync('fast')]), ResultAsync.combineWithAllErrors([slow(), errAsync('fast')]),
  ResultAsync.combine([okAsync(2), okAsync('a')]).map(([n, text]) => text.repeat(n)),
  okAsync([ok(1)]).andThen(Result.combine), okAsync([slow(), errAsync('fast')]).andThen(ResultAsync.combine),
);`,

  'src/generators.ts': `import { err, errAsync, ok, okAsync, safeTry } from 'neverthrow';
import { show } from './show.js';
await show(
  safeTry(function* () { return ok((yield* ok(1)) + (yield* ok(2).safeUnwrap())); }),
  safeTry<number, string>(function* () { yield* err('stop')
    .safeUnwrap(); return ok(1); }).map((n) => n + 1),
  safeTry(async function* () { return ok((yield* okAsync(1)) + (yield* (await okAsync(2)).safeUnwrap())); }),
  safeTry(async function* () { yield* errAsync('stop').safeUnwrap(); return ok(1); }),
);`,

  'src/types.ts': `import { err, ok, okAsync, ResultAsync } from 'neverthrow';
import type { Err, Ok, Result } from 'neverthrow';
import { show } from './show.js';
type State = { is: 'on' | 'off' };
const sure = (): Ok<number, Result<1, 2>> => ok(1);
const failed: Err<never, string> = err('no');
const later: import('neverthrow').ResultAsync<number, string> = okAsync<number, string>(1);
let latest = ok<number, string>(1) as Result<number, string>;
latest = err<number, string>('later');
const summed = [1, 2].reduce((sum: Result<number, string>, n) => sum.map((all) => all + n), ok<number, string>(0));
await show(
  sure(), failed, latest, summed, new ResultAsync<number, never>(new Promise((resolve) => resolve(ok(1)))),
  ok(1).map<State>(n => ({ is: n ? 'on' : 'off' })).mapErr<string>(String),
  later.map<State>(async () => ({ is: 'on' })).andThen<State, 'none'>(function (state) { return okAsync(state); }),
  ok(1).andThen<Result<State, never>>(() => ok({ is: 'off' })),
);
console.log(ok(1).match<string>((n) => n.toFixed(), () => ''), failed.unwrapOr<string[]>([]));`,

  'src/forms.ts': `import * as nt from "neverthrow"
import { ok as fine, ResultAsync as Later } from "neverthrow"
import { show } from "./show.js"
const made: nt.Result<number, never> = nt.ok(1)
const later: Later<number, never> = Later.fromSafePromise(Promise.resolve(2))
const makers = { fine }
const shadowed = (fine: (n: number) => number) => fine(1)
await show(made, later, makers.fine(3), ...[4].map(fine), nt.Result.combine([nt.err(shadowed((n) => n + 1))]))`,

  'src/clashes.ts': `import { ok, okAsync } from 'neverthrow';
import { show } from './show.js';
interface Result { own: true }
const own: Result = { own: true };
const wrap = (AsyncResult: number) => okAsync(AsyncResult);
await show(ok(own), wrap(1));`,

  'src/effects.ts': `import { err, errAsync, ok, okAsync } from 'neverthrow';
import { show } from './show.js';
const fail = (): never => { throw new Error('lost'); };
await show(ok(1).andTee((n) => console.log(n.toFixed(1))).andTee(fail), err('a').orTee(fail));
await show(okAsync(2).andTee(async (n) => { await okAsync(0); console.log(n + 1); fail(); }).andTee(() => errAsync('ignored')));
await show(errAsync('b').orTee((text) => console.log(text.length)).orTee(fail));`,

  'src/streams.ts': `import { err, errAsync, ok, okAsync, type Err } from 'neverthrow';
import { firstValueFrom, from, of, Subject, switchMap } from 'rxjs';
interface Refusal { why: string }
const refusals = new Subject<Err<never, Refusal>>();
refusals.subscribe((refusal) => console.log(refusal.error.why));
refusals.next(err({ why: 'late' }));
const later = okAsync(1);
const doubled = from(later).pipe(
  switchMap((result) => (result.isOk() ? okAsync(result.value * 2) : of(ok(0)))),
  switchMap((result) => { return errAsync(result.isOk()); }),
);
console.log((await firstValueFrom(doubled)).isErr());`,

  'src/matchers.ts': `import { Err, Ok, ok } from 'neverthrow';
import { expect } from 'expect';
expect(ok(1)).toBeInstanceOf(Ok);
expect(ok(1)).not.toBeInstanceOf(Err);
try { expect(ok(1)).toBeInstanceOf(Err); } catch { console.log('refused'); }`,

  'src/barrel.ts': `import { err } from 'neverthrow';
export { ok, type Ok, Result, ResultAsync } from 'neverthrow';
const one = 1;
export { err, one };`,
  'src/star.ts': `export * from 'neverthrow';`,
  'src/consumer.ts': `import { err, ok, one, type ResultAsync } from './barrel.js';
import * as everything from './star.js';
import { show } from './show.js';
const later: ResultAsync<number, never> = everything.okAsync(one);
await show(ok(one), err(2), later);`,

  'src/bridged.ts': `import { each, find, load, promised } from 'library';
import { show } from './show.js';
const found = find(0);
console.log(!found.isOk(), (await load()).isErr(), (await promised()).isOk());
await show(find(1).andThrough((id) => find(id)));
each((result) => console.log(!result.isOk()));`,
  'node_modules/library/package.json': { name: 'library', type: 'module', main: 'index.js' },
  'node_modules/library/index.js': `import { err, errAsync, ok } from 'neverthrow';
export const find = (id) => (id ? ok(id) : err('missing')), load = () => errAsync('down'), promised = async () => find(0), each = (use) => use(find(0));`,
  'node_modules/library/index.d.ts': `import type { Result, ResultAsync } from 'neverthrow';
export declare function find(id: number): Result<number, string>;
export declare function load(): ResultAsync<number, string>;
export declare function promised(): Promise<Result<number, string>>;
export declare function each(use: (result: Result<number, string>) => void): void;`,
};
