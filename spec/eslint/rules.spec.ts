import path from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { Linter, RuleTester } from 'eslint';
import twotrack from 'twotrack/eslint';
import { parser } from 'typescript-eslint';
import manifest from '../../package.json' with { type: 'json' };

Object.assign(RuleTester, { describe, it: test });

const PRELUDE = `
import { AsyncMaybe, AsyncResult, Maybe, Result, type Result as Outcome } from 'twotrack';
import { Operation } from 'twotrack/operation';
declare function save(id?: number): Result<number, 'full'>;
declare function saveLater(): AsyncResult<number, 'full'>;
declare function savePromised(): Promise<Result<number, 'full'>>;
declare function check(): Operation<number, 'bad'>;
declare const aliased: () => Outcome<1, 2>;
declare const result: Result<number, 'full'>, optional: typeof result | undefined, maybe: Maybe<number>;
declare const service: { save: typeof save } | undefined, flag: boolean, ids: number[], results: (typeof result)[];
namespace foreign {
  interface ResultMethods { tap(): void; map(step: () => unknown): void; unwrap(): void }
  interface Err extends ResultMethods { error: string }
  interface ResultStatics { gen(body: () => unknown): Err }
  export declare const Result: ResultStatics, result: Err;
}
`;
const filename = path.join(import.meta.dirname, 'subject.ts');
const tester = new RuleTester({
  languageOptions: {
    parser,
    parserOptions: {
      project: './tsconfig.rules.json',
      tsconfigRootDir: import.meta.dirname,
      disallowAutomaticSingleRunInference: true,
    },
  },
});

/** In an invalid case, «…» marks each place to report; a second text is the code once mended. */
function specify(
  rule: string,
  valid: string[],
  invalid: (string | [string, string])[],
  mends: 'suggestion' | 'fix' = 'suggestion',
) {
  const line = PRELUDE.split('\n').length;
  const unmarked = (code: string) => code.replace(/[«»]/g, '');
  tester.run(rule, twotrack.rules[rule]!, {
    valid: valid.map((code) => ({ name: code, filename, code: PRELUDE + code })),
    invalid: invalid.map((given) => {
      const [marked = '', mended] = [given].flat();
      const output = mended === undefined ? undefined : PRELUDE + mended;
      const errors = [...marked.matchAll(/«(.*?)»/g)].map(({ index, 1: place = '' }) => {
        const column = unmarked(marked.slice(0, index)).length + 1;
        const suggestions =
          output && mends === 'suggestion'
            ? [{ messageId: rule.startsWith('no-result') ? 'ask' : 'replace', output }]
            : [];
        return { message: /\w/, line, column, endColumn: column + place.length, suggestions };
      });
      return {
        name: marked,
        filename,
        code: PRELUDE + unmarked(marked),
        errors,
        output: mends === 'fix' ? (output ?? null) : null,
      };
    }),
  });
}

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
    '«save()», «save()»;',
    'const last = («save()», 1);',
    '«save().map(String).tap(String)»;',
    '«save().log().andThen(save)»;',
    'ids.forEach((id) => «save(id)»);',
    'ids.forEach((id) => { return «save(id)»; });',
    'ids.forEach(«save»);',
    '«ids.map(save)»;',
    '[«save()», save().log()];',
    'await «Promise.all([saveLater(), saveLater().log()])»;',
    'function f<R extends Result<1, 2>>(make: () => R) { «make()»; }',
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

test("the plugin has the package's version, which is a part of the key of ESLint's cache", () => {
  expect(twotrack.meta).toEqual({ name: 'twotrack', version: manifest.version });
});

test('without type information, a rule says what to set up', () => {
  const lint = () => new Linter().verify('1;', [twotrack.configs.recommended], 'a.ts');
  expect(lint).toThrow('twotrack/must-use-result needs type information');
});
