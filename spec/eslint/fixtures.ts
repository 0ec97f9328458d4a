import path from 'node:path';
import { describe, test } from '@jest/globals';
import { RuleTester } from 'eslint';
import twotrack from 'twotrack/eslint';
import { parser } from 'typescript-eslint';

Object.assign(RuleTester, { describe, it: test });

export const PRELUDE = `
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
/** Failures to switch on, for a case to start with. */
export const FAILED = `import type { NotFoundError, TimeoutError } from 'twotrack'; declare const failed: Result<1, NotFoundError | TimeoutError>, error: NotFoundError | TimeoutError, plain: Result<1, { code: 1 | 2 }>;`;
export const filename = path.join(import.meta.dirname, 'subject.ts');
export const languageOptions = {
  parser,
  parserOptions: {
    project: './tsconfig.rules.json',
    tsconfigRootDir: import.meta.dirname,
    disallowAutomaticSingleRunInference: true,
  },
};
const tester = new RuleTester({ languageOptions });

/** In an invalid case, «…» marks each place to report; a second text is the code once mended. */
export function specify(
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
