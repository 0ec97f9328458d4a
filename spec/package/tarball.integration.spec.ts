import { readdir, stat } from 'node:fs/promises';
import path from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from '@jest/globals';
import manifest from '../../package.json' with { type: 'json' };
import { shop } from '../cli/shop.js';
import { compilers } from '../support/compilers.js';
import { consumerOutput, createConsumer, pack } from '../support/consumer.js';
import { removeFolder, temporaryFolder, writeFiles } from '../support/folders.js';
import { binary, repository, run, succeed } from '../support/run.js';
import { testGuardRails } from './guard-rails.js';

const folder = await temporaryFolder();
const consumer = path.join(folder, 'consumer');
let tarball: string;

beforeAll(async () => {
  tarball = await pack(folder);
  await createConsumer(consumer, tarball);
});

afterAll(() => removeFolder(folder));

test.concurrent('it is under 1 MB', async () => {
  expect((await stat(tarball)).size).toBeLessThan(1_000_000);
});

test.concurrent('publint passes', async () => {
  expect(await run(binary('publint'), ['--strict', tarball])).toMatchObject({ status: 0 });
});

test.concurrent('are-the-types-wrong passes, in every resolution mode', async () => {
  expect(await succeed(binary('attw'), [tarball])).toContain('No problems found');
});

test.concurrent.each(['import.mjs', 'require.cjs'])('%s runs', async (program) => {
  expect(await succeed('node', [program], consumer)).toBe(consumerOutput);
});

test.concurrent("a user's declarations can name what is inferred", async () => {
  await writeFiles(consumer, {
    'library.mts': `import { Result } from 'twotrack';
      import { createClient } from 'twotrack/client';
      export const { ok, okIf, all, gen } = Result;
      export const { get } = createClient();
      export const attempt = <T, E>(work: () => T, onThrow: () => E) => Result.try(work, onThrow);`,
  });
  const options = ['--strict', '--declaration', '--module', 'nodenext', '--outDir', 'library'];
  expect(await run('node', [compilers['7'], ...options, 'library.mts'], consumer)).toMatchObject({
    status: 0,
    stdout: '',
  });
});

test.concurrent.each(Object.entries(compilers))(
  'on TypeScript %s, the declarations bring the libs that they need',
  async (version, compiler) => {
    const file = `old-${version}.mts`;
    await writeFiles(consumer, {
      [file]: `import { Result } from 'twotrack';
      // @ts-expect-error It is no any.
      export const sum: string = Result.all({ a: Result.ok(1), b: Result.ok(2) }).unwrap().a;`,
    });
    const options = '--strict --noEmit --skipLibCheck --module nodenext --target es2017'.split(' ');
    expect(await run('node', [compiler, ...options, file], consumer)).toMatchObject({
      status: 0,
      stdout: '',
    });
  },
);

test.concurrent('it installs no dependency, and neither sources nor specs', async () => {
  const installed = await readdir(path.join(consumer, 'node_modules'));
  const files = await readdir(path.join(consumer, 'node_modules/twotrack'));

  expect(installed.filter((name) => !name.startsWith('.'))).toEqual(['twotrack']);
  expect(files.filter((name) => !name.endsWith('.md')).sort()).toEqual([
    'LICENSE',
    'dist',
    'docs',
    'package.json',
  ]);
});

test.concurrent(
  'the command reads JSON without its peers, and says how to install them',
  async () => {
    const project = path.join(consumer, 'command');
    const twotrack = (line: string) =>
      run('../node_modules/.bin/twotrack', line.split(' '), project);
    await writeFiles(project, { 'api.json': shop, 'api.yaml': 'openapi: 3.1.0' });

    expect(await twotrack('--version')).toMatchObject({
      status: 0,
      stdout: `${manifest.version}\n`,
    });
    expect(await twotrack('mcp api.json --out api')).toMatchObject({ status: 0 });
    expect(await twotrack('openapi api.json --out checked --validate')).toMatchObject({
      status: 0,
      stderr: expect.stringContaining('npm install @cfworker/json-schema@4'),
    });
    expect(await twotrack('openapi api.yaml --out api')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('npm install --save-dev @redocly/openapi-core@2'),
    });
    expect(await twotrack('mcp api.json --serve --base-url http://127.0.0.1:1')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('npm install @modelcontextprotocol/server@2'),
    });
  },
);

// Nothing here is annotated, so the compiler must be able to name each type in the declarations it emits.
const library = `
import { AsyncMaybe, AsyncResult, Fault, Maybe, NotFoundError, Result } from 'twotrack';

export class Banned extends Fault.define('Banned', { category: 'forbidden' }) {}
export const find = (id: number) => (id > 0 ? Result.ok(id) : Result.err(new NotFoundError('no user')));
export const result = find(1).ensure((id) => id !== 13, () => new Banned('banned'));
export const narrowed = result.isOk ? result : undefined;
export const maybe = Maybe.from(result.value);
export const some = maybe.isSome ? maybe : undefined;
export const asyncResult = AsyncResult.from(result);
export const asyncMaybe = AsyncMaybe.from(maybe);
export const twice = Result.fn(function* (id: number) { return 2 * (yield* find(id)); });
export const generic = <T, E>(input: Result<T, E>) => input.map((value) => [value]);
export const genericAll = <T, E>(inputs: Result<T, E>[]) => Result.all(inputs);
`;

const application = `
import { AsyncMaybe, AsyncResult, Fault, Maybe, NotFoundError, Result } from 'twotrack';
import * as required from './library.cjs';

export const result: Result<number, NotFoundError | required.Banned> = required.result;
export const maybe: Maybe<number> = required.maybe;
export const asyncResult: AsyncResult<number, Fault> = required.asyncResult;
export const asyncMaybe: AsyncMaybe<number> = required.asyncMaybe;
export const chained: Result<number, NotFoundError> = Result.ok(1).andThen(required.twice);
export const passed: Result<number[], never> = required.generic(Result.ok(1));
// @ts-expect-error The types are real, not any.
export const wrong: Maybe<string> = required.maybe;
`;

test.concurrent.each(Object.entries(compilers))(
  'on TypeScript %s, a Node project emits declarations and mixes import with require',
  async (version, compiler) => {
    const project = path.join(consumer, version);
    await writeFiles(project, {
      'library.cts': library,
      'library.mts': library,
      'application.mts': application,
      'tsconfig.json': {
        compilerOptions: {
          strict: true,
          declaration: true,
          skipLibCheck: true,
          module: 'Node16',
          target: 'ES2022',
          lib: ['ES2022'],
          types: ['node'],
          typeRoots: [path.join(repository, 'node_modules/@types')],
        },
      },
    });

    expect(await run('node', [compiler], project)).toEqual({ status: 0, stdout: '', stderr: '' });
  },
);

describe('the lint rules and the matchers', () => {
  testGuardRails(path.join(folder, 'guard-rails'), consumer);
});
