import path from 'node:path';
import { mkdir } from 'node:fs/promises';
import { emitClient } from '../../../lib/openapi/emit/index.js';
import { normalise } from '../../../lib/openapi/normalise/index.js';
import { compilers } from '../../support/compilers.js';
import { removeFolder, temporaryFolder, writeFiles } from '../../support/folders.js';
import { binary, repository, run, succeed } from '../../support/run.js';

export const reference = (name: string) => ({ $ref: `#/components/schemas/${name}` });
export const json = (schema: unknown) => ({
  description: '',
  content: { 'application/json': { schema } },
});

export function generate(parts: object) {
  const document = { openapi: '3.1.0', info: { title: 'Test', version: '1' }, paths: {}, ...parts };
  return emitClient(normalise(document, {}).unwrap());
}

const PRELUDE = `import type { AsyncResult, ErrOf, OkOf } from 'twotrack';
import { createApi } from './index.js';
import type * as types from './index.js';
import { typeOf } from '../../spec/types/fixtures.js';
declare const any: <T>() => T;
export type Used = [AsyncResult<OkOf<0>, ErrOf<0>>, typeof createApi, typeof types, typeof typeOf, typeof any];
`;

/**
 * Generates a client, compiles it with a user's code under the strictest options, and gives the
 * compiler's complaints. With a `program`, it runs that too, and gives what it prints.
 */
export async function use(parts: object, code: string, program?: string) {
  await mkdir(path.join(repository, 'build'), { recursive: true });
  const folder = await temporaryFolder(path.join(repository, 'build'));
  try {
    await writeFiles(folder, {
      ...Object.fromEntries(generate(parts)),
      'types.ts': PRELUDE + code,
      'program.ts': `import { createApi } from './index.js';\n${program ?? 'createApi();'}`,
      'tsconfig.json': {
        extends: '../../tsconfig.json',
        compilerOptions: { noUnusedLocals: true, noUnusedParameters: true, declaration: true },
        include: ['*.ts'],
      },
    });
    const { stdout } = await run('node', [compilers['7'], '--pretty', 'false'], folder);
    return (
      stdout || (program === undefined ? '' : await succeed(binary('tsx'), ['program.ts'], folder))
    );
  } finally {
    await removeFolder(folder);
  }
}
