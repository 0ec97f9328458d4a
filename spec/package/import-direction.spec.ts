import path from 'node:path';
import { expect, test } from '@jest/globals';
import { Linter } from 'eslint';
import typescript from 'typescript-eslint';
import { importDirection } from '../../scripts/import-direction.js';
import { repository } from '../support/run.js';

const config: Linter.Config = {
  files: ['**/*.ts'],
  languageOptions: { parser: typescript.parser },
  plugins: { local: { rules: { direction: importDirection } } },
  rules: { 'local/direction': ['error', 'browser'] },
};

test.each([
  ['core/a.ts', `import { a } from '../faults/internal.js';`, []],
  ['core/a.ts', `import { a } from '../faults/a.js';`, ['deep']],
  ['http/a.ts', `export type { A } from '../core/result/index.js';`, ['deep']],
  ['faults/a.ts', `import { a } from '../support/a.js';`, []],
  ['support/a.ts', `import { a } from '../faults/index.js';`, ['direction']],
  ['faults/a.ts', `import type { A } from '../core/a.js';`, ['direction']],
  ['core/a.ts', `import { a } from '../index.js';`, ['direction']],
  ['index.ts', `export * from './parse/index.js';`, ['direction']],
  ['numeric/a.ts', `import { a } from '../parse/index.js'; import '../core/index.js';`, []],
  ['http/deep/a.ts', `import { a } from '../client/a.js';`, []],
  ['http/deep/a.ts', `await import('../../client/a.js');`, ['direction']],
  ['nest/a.ts', `import { a } from '../http/internal.js';`, []],
  ['http/a.ts', `import { a } from '../nest/index.js';`, ['direction']],
  ['cli/a.ts', `import { a } from '../openapi/index.js';`, []],
  ['cli/a.ts', `await import('../openapi/a.js');`, ['deep']],
  ['parse/a.ts', `import { Result } from 'twotrack';`, ['self']],
  ['http/a.ts', `import type { Server } from 'node:http'; type A = import('node:net').Socket;`, []],
  ['http/a.ts', `import 'node:http'; await import('fs');`, ['browser', 'browser']],
  ['new/a.ts', '', ['unlisted']],
])('lib/%s: %s', (file, code, problems) => {
  const messages = new Linter({ cwd: repository }).verify(
    code,
    config,
    path.join(repository, 'lib', file),
  );

  expect(messages.map(({ messageId }) => messageId)).toEqual(problems);
});
