import { expect, test } from '@jest/globals';
import { compilers } from '../spec/support/compilers.js';
import { removeFolder, writeFiles } from '../spec/support/folders.js';
import { run } from '../spec/support/run.js';
import { installed, NODE_24, stackProject } from './project.js';

const source = `import { expect, test } from 'vitest';
import { AsyncResult, ConflictError, NotFoundError, Result } from 'twotrack';
import { matchers } from 'twotrack/testing';
expect.extend(matchers);
test('matchers', async () => {
  await expect(AsyncResult.ok(1)).resolves.toBeOk(1);
  expect(Result.err([new NotFoundError('x')])).not.toBeErr([new ConflictError('x')]);
  expect([1, Result.ok(2)]).toContainEqual(expect.toBeOk(2));
  expect(() => expect(1).not.toBeOk()).toThrow('expected a Result');
  // @ts-expect-error it takes no argument
  void (() => expect(1).toBeNone(1));
});`;

test('the matchers have types and run on Vitest 5', async () => {
  const folder = await stackProject();
  try {
    const compilerOptions = { strict: true, module: 'nodenext', skipLibCheck: true, noEmit: true };
    await writeFiles(folder, {
      'tsconfig.json': { compilerOptions },
      'vitest.config.js': 'export default {};',
      'a.test.ts': source,
    });
    expect(await run('node', [compilers['7']], folder)).toMatchObject({ status: 0, stdout: '' });
    const { stdout } = await run(NODE_24, [installed('vitest/vitest.mjs'), 'run'], folder);
    expect(stdout).toMatch(/Tests.*1 passed/);
  } finally {
    await removeFolder(folder);
  }
});
