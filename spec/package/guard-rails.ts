// The lint rules and the matchers, in a project that installed the tarball.
import { cp, mkdir, readFile, symlink } from 'node:fs/promises';
import path from 'node:path';
import { beforeAll, expect, test } from '@jest/globals';
import { blocksOf } from '../docs/blocks.js';
import { compilers } from '../support/compilers.js';
import { writeFiles } from '../support/folders.js';
import { repository, run, succeed } from '../support/run.js';

const tool = (file: string) => path.join(repository, 'node_modules', file);

const service = `import { AsyncResult, Result } from './errors.js';
import { createClient, type HttpError } from 'twotrack/client';
const half = (whole: number) => Result.okIf(whole % 2 === 0, whole / 2, 'odd');
half(1);
await createClient().get('/');
if (half(2)) half(2).unwrap();
export const mapped = half(2).map(async () => 1);
export const generated = AsyncResult.gen(function* () { yield half(1); });
export const tapped = half(2).tap(half);
export const nested = AsyncResult.try(() => half(1));
export function advise({ code }: HttpError) {
  switch (code) { case 'Response': case 'Network': case 'Timeout': case 'Aborted': case 'Request': case 'Unexpected': }
}`;

const config = `import { defineConfig } from 'eslint/config';
import twotrack from 'twotrack/eslint';
import typescript from 'typescript-eslint';
export default defineConfig(typescript.configs.base, twotrack.configs.strict, {
  plugins: { twotrack },
  languageOptions: { parserOptions: { projectService: true } },
  rules: { '@typescript-eslint/switch-exhaustiveness-check': 'error' },
});`;

/** The same test for either runner, which throws unless each matcher passes and fails as it should. */
const matcherTest = (runner: string) => `import { expect, test } from '${runner}';
import { AsyncResult, Maybe, NotFoundError, Result } from 'twotrack';
import { matchers } from 'twotrack/testing';
expect.extend(matchers);
test('matchers', async () => {
  expect(Result.ok({ id: 1, tags: new Set([1]) })).toBeOk({ id: expect.any(Number), tags: new Set([1]) });
  expect(Result.ok(new Set([1]))).not.toBeOk(new Set([2]));
  await expect(AsyncResult.err(new NotFoundError())).resolves.toBeErr(NotFoundError);
  expect(Result.err(new NotFoundError('a'))).toBeErr(expect.objectContaining({ message: 'a' }));
  expect(Maybe.some(1)).toBeSome(1);
  expect(Result.err([new NotFoundError('a')])).not.toBeErr([new NotFoundError('a', { detail: 'b' })]);
  expect([1, Result.ok(2)]).toContainEqual(expect.toBeOk(2));
  expect(Maybe.some(1)).not.toBeNone();
  expect(() => expect(Result.ok({ id: 1 })).toBeOk({ id: 2 })).toThrow(/-\\s+"id": 2.*\\+\\s+"id": 1/s);
  expect(() => expect(AsyncResult.ok()).not.toBeErr()).toThrow('an AsyncResult that was not awaited');
  // @ts-expect-error it takes no argument
  expect(Maybe.none()).toBeNone(1);
});`;

const nodeTest = `import { equal, throws } from 'node:assert/strict';
import { test } from 'node:test';
import { Result } from 'twotrack';
import { assertErr, assertOk } from 'twotrack/testing';
const half = (whole: number) => Result.okIf(whole % 2 === 0, whole / 2, 'odd');
test('assertions', () => {
  const [even, odd] = [half(2), half(1)];
  assertOk(even);
  assertErr(odd);
  equal(even.value.toFixed() + odd.error.toUpperCase(), '1ODD');
  throws(() => { assertOk(half(1)); }, /got Err/);
});`;

/** Makes `folder` such a project, with a copy of the package that `consumer` has installed. */
export function testGuardRails(folder: string, consumer: string) {
  beforeAll(async () => {
    const installed = 'node_modules/twotrack';
    await cp(path.join(consumer, installed), path.join(folder, installed), { recursive: true });
    // The tools are linked, which spares their download.
    for (const name of [
      'eslint',
      'typescript-eslint',
      'vitest',
      'expect',
      '@jest/globals',
      '@types/node',
    ]) {
      await mkdir(path.dirname(path.join(folder, 'node_modules', name)), { recursive: true });
      await symlink(tool(name), path.join(folder, 'node_modules', name), 'junction');
    }
    const compilerOptions = {
      strict: true,
      module: 'nodenext',
      target: 'es2022',
      types: ['node'],
      skipLibCheck: true,
      checkJs: true,
    };
    await writeFiles(folder, {
      'package.json': { type: 'module', jest: { transform: {} } },
      'tsconfig.json': {
        compilerOptions: { ...compilerOptions, outDir: 'out' },
        include: ['*.ts', 'eslint.config.js'],
      },
      'eslint.config.js': config,
      'errors.ts': "export { AsyncResult, Result } from 'twotrack';",
      'service.ts': service,
      'jest.test.ts': matcherTest('@jest/globals'),
      'vitest.test.ts': matcherTest('vitest'),
      'node.test.ts': nodeTest,
    });
    await succeed('node', [compilers['7']], folder);
  });

  test.concurrent.each(['eslint', 'eslint-9'])('%s reports each mistake', async (version) => {
    const { stdout, stderr } = await run(
      'node',
      [tool(`${version}/bin/eslint.js`), '--format=json', 'service.ts'],
      folder,
    );
    expect(stderr).toBe('');
    const [{ messages }] = JSON.parse(stdout) as [{ messages: Record<string, string>[] }];
    expect(messages.map(({ line, ruleId }) => [line, ruleId])).toEqual([
      [4, 'twotrack/must-use-result'],
      [5, 'twotrack/must-use-result'],
      [6, 'twotrack/no-result-as-condition'],
      [6, 'twotrack/no-unwrap'],
      [7, 'twotrack/no-async-in-sync-chain'],
      [8, 'twotrack/yield-star'],
      [9, 'twotrack/must-use-result'],
      [10, 'twotrack/no-nested-result'],
      [12, 'twotrack/no-missing-code'],
      [12, '@typescript-eslint/switch-exhaustiveness-check'],
    ]);
    expect(messages.at(-1)?.message).toContain('"Decode"');
  });

  test.concurrent("the manual's config lints a new project, itself included", async () => {
    const page = 'docs/eslint.md';
    const [block] = blocksOf(page, await readFile(path.join(repository, page), 'utf8'));
    const project = path.join(folder, 'project');
    await writeFiles(project, {
      'package.json': { type: 'module' },
      'tsconfig.json': { compilerOptions: { strict: true, module: 'nodenext' }, include: ['src'] },
      'eslint.config.js': block!.source,
      'src/main.ts': "import { Result } from 'twotrack';\nResult.err(1);",
    });
    const { stdout } = await run(
      'node',
      [tool('eslint/bin/eslint.js'), '--format=json', '.'],
      project,
    );
    const files = JSON.parse(stdout) as { messages: { ruleId: string }[] }[];
    expect(files.flatMap(({ messages }) => messages)).toMatchObject([
      { ruleId: 'twotrack/must-use-result' },
    ]);
  });

  test.concurrent("the manual's fault compiles under isolatedDeclarations", async () => {
    const page = 'docs/faults.md';
    const blocks = blocksOf(page, await readFile(path.join(repository, page), 'utf8'));
    const project = path.join(folder, 'isolated');
    await writeFiles(project, {
      'tsconfig.json': {
        compilerOptions: {
          strict: true,
          module: 'nodenext',
          declaration: true,
          isolatedDeclarations: true,
        },
      },
      'faults.ts': blocks.find(({ source }) => source.includes('FaultClass<'))!.source,
    });
    expect(await run('node', [compilers['7']], project)).toMatchObject({ status: 0, stdout: '' });
  });

  test.concurrent.each([
    [
      'Jest',
      ['--experimental-vm-modules', tool('jest/bin/jest.js'), 'out/jest.test.js'],
      /Tests:\s+1 passed/,
    ],
    ['Vitest', [tool('vitest/vitest.mjs'), 'run', 'out/vitest.test.js'], /Tests\s+1 passed/],
    ['node:test', ['--test', 'out/node.test.js'], /pass 1/],
  ])('%s runs its test', async (_runner, command, passed) => {
    const { status, stdout, stderr } = await run('node', command, folder);
    expect([stdout + stderr, status]).toEqual([expect.stringMatching(passed), 0]);
  });
}
