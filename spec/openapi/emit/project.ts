import path from 'node:path';
import { emitClient } from '../../../lib/openapi/emit/index.js';
import { normalise } from '../../../lib/openapi/normalise/index.js';
import { compile } from '../../support/compile.js';
import { projectFolder, removeFolder } from '../../support/folders.js';
import { runFromSource } from '../../support/programs.js';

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
  const folder = await projectFolder();
  try {
    const modules = {
      ...Object.fromEntries(generate(parts)),
      'types.ts': PRELUDE + code,
      'program.ts': `import { createApi } from './index.js';\n${program ?? 'createApi();'}`,
    };
    const options = { noUnusedLocals: true, noUnusedParameters: true, declaration: true };
    const { stdout } = await compile(folder, modules, options);
    return (
      stdout || (program === undefined ? '' : await runFromSource(path.join(folder, 'program.ts')))
    );
  } finally {
    await removeFolder(folder);
  }
}
