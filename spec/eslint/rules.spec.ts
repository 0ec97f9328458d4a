import { expect, test } from '@jest/globals';
import { Linter } from 'eslint';
import twotrack from 'twotrack/eslint';
import manifest from '../../package.json' with { type: 'json' };
import { FAILED, filename, languageOptions, PRELUDE, specify } from './fixtures.js';

specify(
  'must-use-result',
  [
    'const stored = save(); let later; later = saveLater();',
    'function f() { return save(); }',
    'console.log(save());',
    'void save();',
    'Result.gen(function* () { yield* save(); }).log();',
    'Result.ok(1).map(String);',
    'save().orElse(() => Result.ok(0));',
    'await saveLater().tapErr(console.error);',
    'save().log().tap(String);',
    'await save().log().mapAsync(String);',
    'check().log();',
    'save().match(String, String);',
    'maybe.map(String);',
    'optional && console.log(1);',
    'ids.forEach((id) => save(id).log());',
    'ids.forEach((id) => void save(id));',
    'await Promise.all(ids.map(() => saveLater().log()));',
    'results.sort();',
    'if (result.isOk) result.tap(String);',
    'foreign.Result.gen(String);',
    'type Nested = Nested[]; declare const nested: () => Nested; nested();',
    'void save().tap(() => save().log()).tapErr(() => void save()).finally(() => Result.ok());',
    'void save().check(save).tap(() => maybe);',
    'void savePromised().finally(String);',
  ],
  [
    '«save()»;',
    '«aliased()»;',
    '«check()»;',
    '«check().toAsync()»;',
    '«saveLater()»;',
    'await «saveLater()»;',
    'await «savePromised()»;',
    '«service?.save()»;',
    'flag ? «save()» : «saveLater()»;',
    'flag && «save()»;',
    '«service?.save()» ?? «save()»;',
    '«save()», «save()»;',
    'const last = («save()», 1);',
    '«save().map(String).tap(String)»;',
    '«save().log().andThen(save)»;',
    'ids.forEach((id) => «save(id)»);',
    'ids.forEach((id) => { return «save(id)»; });',
    'ids.forEach((id) => { if (!id) return; return «save(id)»; });',
    'ids.forEach(«save»);',
    '«ids.map(save)»;',
    '[«save()», save().log()];',
    'await «Promise.all([saveLater(), saveLater().log()])»;',
    'function f<R extends Result<1, 2>>(make: () => R) { «make()»; }',
    'void save().tap(() => «save()»).tapErr(() => «save()»).finally(«save»);',
    'void saveLater().tap(«savePromised»).finally(async () => { return await «saveLater()»; });',
    'void maybe.tap(«save»).tapNone(«save»).toAsync().tapNone(«saveLater»);',
    'void check().tap(«check»).toAsync().tapErr(() => «saveLater()»);',
    'save().log().tap(() => flag && «save()»);',
    'void save().tap(() => { «save()»; });',
  ],
);

specify(
  'no-nested-result',
  [
    'save().andThen(save).map(String);',
    'save().map(() => Result.ok(1));',
    'save().map(() => maybe);',
    'save().map(() => results);',
    'save().map(check);',
    'ids.map(save);',
    'maybe.map(save).transpose();',
    'AsyncMaybe.try(savePromised);',
    'AsyncResult.from(savePromised());',
    'AsyncResult.try(async () => 1);',
    'AsyncResult.traverse(ids, async () => Result.ok(await saveLater()));',
    'save().andThen((id) => Result.ok(save(id)));',
    'Result.ok(save()).map((inner) => inner.map(String));',
    'AsyncResult.try(savePromised).flatten();',
    'optional?.mapTry(save).mapErr(String).flatten();',
    '(await AsyncResult.fromPromise(savePromised())).flatten();',
    'const nested = Result.try(save); nested.flatten();',
    'const safe = Result.wrap(save); safe(1).flatten();',
    'const kept: Result<typeof result, unknown> = save().map(save);',
    'save().map(save) satisfies Result<typeof result, unknown>;',
    'const keep = (): AsyncResult<typeof result, unknown> => AsyncResult.try(saveLater);',
    'async function keep(): Promise<Result<typeof result, unknown>> { return save().mapAsync(save); }',
    'foreign.result.map(save);',
  ],
  [
    'save().«map»(() => save(2));',
    'optional?.«map»(save).tap(String);',
    'save().«map»((id) => (flag ? save(id) : id));',
    'save().«mapTry»(save);',
    'save().«mapAsync»(saveLater);',
    'saveLater().«map»(savePromised);',
    'saveLater().«mapTry»(saveLater);',
    'check().«map»(save);',
    'check().toAsync().«map»(check);',
    'Result.«try»(save);',
    'AsyncResult.«try»(() => saveLater());',
    'AsyncResult.«fromPromise»(savePromised());',
    'const safe = AsyncResult.«wrap»(savePromised); safe();',
    'const { fromPromise } = AsyncResult; «fromPromise»(saveLater());',
    'AsyncResult.from(() => AsyncResult.«try»(saveLater));',
    'const vague: Result<unknown, unknown> = save().«map»(save);',
    'var again = save().«map»(save); var again = again.log();',
  ],
);

specify(
  'no-result-as-condition',
  [
    'if (result.isOk) {}',
    'if (optional) {}',
    'optional ?? result;',
    'const last = flag && result;',
    'if (foreign.result) {}',
  ],
  [
    ['if («result») {}', 'if (result.isOk) {}'],
    ['while (!«maybe») {}', 'while (!maybe.isSome) {}'],
    ['if (flag && «check()») {}', 'if (flag && check().isOk) {}'],
    ['«save()» || 1;', 'save().isOk || 1;'],
    ['(«await saveLater()») ? 1 : 2;', '((await saveLater()).isOk) ? 1 : 2;'],
    'if («saveLater()») {}',
  ],
);

specify(
  'no-async-in-sync-chain',
  [
    'save().map(String);',
    'save().mapAsync(async () => 1);',
    'saveLater().map(async () => 1);',
    'ids.map(async () => 1);',
    'save().map(() => ({ then: 1 }));',
    'foreign.result.map(async () => 1);',
  ],
  [
    ['save().map(«async () => 1»);', 'save().mapAsync(async () => 1);'],
    ['maybe.map(«saveLater»);', 'maybe.mapAsync(saveLater);'],
    [
      'save().tap(«() => flag && savePromised()»);',
      'save().toAsync().tap(() => flag && savePromised());',
    ],
    ['save().ensure(«async () => true», 1);', 'save().toAsync().ensure(async () => true, 1);'],
    ['check().map(«savePromised»);', 'check().toAsync().map(savePromised);'],
  ],
);

specify(
  'yield-star',
  [
    'Result.gen(function* () { yield* save(); });',
    'function* list() { yield save(); }',
    'Result.gen(function* () { function* inner() { yield 1; } });',
    'Result.try(function* () { yield 1; });',
    'foreign.Result.gen(function* () { yield 1; });',
  ],
  [
    [
      'Result.gen(function* () { «yield save()»; });',
      'Result.gen(function* () { yield* save(); });',
    ],
    [
      "AsyncResult.fn('a', async function* () { «yield saveLater()»; });",
      "AsyncResult.fn('a', async function* () { yield* saveLater(); });",
    ],
    [
      'const { gen } = Maybe; gen(function* () { «yield maybe»; });',
      'const { gen } = Maybe; gen(function* () { yield* maybe; });',
    ],
    'AsyncMaybe.gen(function* () { «yield»; });',
  ],
  'fix',
);

specify(
  'no-unwrap',
  [
    'if (result.isOk) result.unwrap();',
    'if (!maybe.isNone) maybe.expect("");',
    'Result.ok(1).unwrap();',
    'result.unwrapOr(1);',
    'foreign.result.unwrap();',
  ],
  [
    'result.«unwrap»();',
    'optional?.«expect»("");',
    'maybe.«unwrap»();',
    'await saveLater().«unwrap»();',
  ],
);

const BORDERS = `declare const db: { transaction<T>(work: () => T): Promise<T> }, res: { status: 1; json(body: unknown): void; send(body: unknown): void }, socket: { send(body: unknown): void }, builder: { setIsolationLevel: 1; execute(work: () => unknown): void }, queue: { execute(work: () => unknown): void; query(work: () => unknown): void }, procedure: { _def: 1; input: 1; query(resolve: () => unknown): void };`;
specify(
  'no-escaping-result',
  [
    'db.transaction(() => Result.ok(1));',
    'db.transaction(() => save().orThrow());',
    'declare function transaction<T, E>(work: () => Result<T, E>): AsyncResult<T, E>; transaction(save);',
    'socket.send(result);',
    'queue.execute(save);',
    'queue.query(save);',
    'procedure.query(() => save().orThrow());',
    'declare function json(body: unknown): void; json(result);',
    '(() => result)();',
    'res.json(result.value);',
    'const options = { queryFn: () => saveLater().orThrow(), other: save };',
    'export async function action() { return save(); }',
  ].map((code) => BORDERS + code),
  [
    'db.transaction(«async () =>» save());',
    'db.transaction(«check»);',
    'builder.execute(«save»);',
    ...['withTransaction', 'transactional', 'tx'].map(
      (name) =>
        `declare const orm: { ${name}(...args: unknown[]): void }; orm.${name}({}, «save»);`,
    ),
    'procedure.query(«saveLater»);',
    'res.json(«result»);',
    'res.json({ ...ids, data: «result» });',
    'res.send({ data: «saveLater()» });',
    'const options = { queryFn: «saveLater», mutationFn: «() =>» savePromised() };',
    `«async function action()» { 'use server'; return Result.ok(1); }`,
  ].map((code) => BORDERS + code),
);

test("no-escaping-result flags each kind of export of a 'use server' file", () => {
  const code = `'use server';${PRELUDE}
    export async function declared() { return save(); }
    export const constant = async () => save(), plain = async () => 1;
    async function listed() { return save(); }
    async function kept() { return save(); }
    export { listed };
    export default async () => save();`;
  const config = [twotrack.configs.recommended, { languageOptions }];
  const messages = new Linter().verify(code, config, filename);
  expect(messages.map(({ severity, message }) => [severity, message])).toEqual(
    Array(4).fill([1, expect.stringContaining('toPlain')]),
  );
});

test.each([
  [FAILED + 'switch (error.code) {}', 'misses "NotFound", "Timeout"'],
  ['void Result.gen({}, function* () { yield save(); });', 'loses the type of the value'],
  ['void save().tap(save);', 'Use `check` in place of `tap`'],
  ['void saveLater().tap(savePromised);', 'Use `check` in place of `tap`'],
  ['void check().tap(save);', 'Use `andInclude` in place of `tap`'],
  ['void save().tap(() => ids.map(save));', '`tap` drops its error. Handle it'],
  ['void save().tap(check);', '`tap` drops its error. Handle it'],
  ['void maybe.tap(save);', '`tap` drops its error. Handle it'],
  ['void save().finally(save);', '`finally` drops its error. Handle it'],
  ['void save().map(save);', 'Use `andThen`.'],
  ['void save().mapAsync(save);', 'Use `andThenAsync`.'],
  ['void AsyncResult.try(saveLater);', 'Use `AsyncResult.from`, or add `.flatten()`'],
  ['void Result.try(save);', 'Add `.flatten()`.'],
  ['void AsyncResult.gen(function* () { yield save(); });', 'loses the type of the value'],
])('the advice for %s is: %s', (code, advice) => {
  const config = [twotrack.configs.recommended, { languageOptions }];
  const messages = new Linter().verify(PRELUDE + code, config, filename);
  expect(messages.map(({ message }) => message)).toEqual([expect.stringContaining(advice)]);
});

test("the plugin has the package's version, which is a part of the key of ESLint's cache", () => {
  expect(twotrack.meta).toEqual({ name: 'twotrack', version: manifest.version });
});

test('without type information, a rule says what to set up', () => {
  const lint = () => new Linter().verify('1;', [twotrack.configs.recommended], 'a.ts');
  expect(lint).toThrow('twotrack/must-use-result needs type information');
});
