import { readFile, rm, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { expect, test } from '@jest/globals';
import { encodeChanges } from '../../lib/migrate/index.js';
import { twotrack } from '../cli/fixtures.js';
import { run } from '../support/run.js';
import { compilerOptions, createProject } from './project.js';

const SOURCE =
  'import {\r\n  ok, // é\r\n} from "neverthrow"\r\n\r\n/** Kept. */\r\nexport const one = ok(/* one */ 1).isOk()\r\n';
const MOVED =
  '// é\r\nimport { Result } from "twotrack"\r\n\r\n/** Kept. */\r\nexport const one = Result.ok(/* one */ 1).isOk\r\n';

test('what cannot be kept is reported by file and line, and left', async () => {
  const lines = [
    "import { fromThrowable, Ok, ok, okAsync, safeTry } from 'neverthrow';",
    'declare const loose: any, vi: { mock(name: string): void };',
    'loose.isOk();',
    'export const uncalled = ok(1).isOk;',
    'ok(1).andTee(async () => 1);',
    'export const held = okAsync(Promise.resolve(1));',
    'JSON.stringify({ result: ok(1) });',
    'export class Mine extends Ok<1, 2> {}',
    "vi.mock('neverthrow');",
    'fromThrowable(async () => 1);',
    'safeTry(function* () { try { return ok(yield* ok(1)); } finally { String(); } });',
  ];
  const project = await createProject({
    'src/a.ts': lines.join('\n'),
    'src/App.vue': '<script>\nif (result.isOk()) {}\n</script>',
  });
  const expected = [
    '4 The receiver',
    '5 isOk is not called',
    '6 andTee swallows',
    '7 AsyncResult.ok would await',
    '8 A Result is serialised',
    '9 A class cannot extend',
    '10 neverthrow is mocked',
    '11 Result.wrap refuses',
    '12 At an error',
  ];
  expect(project.migrate().notes).toEqual([
    ...expected.map((start) => expect.stringContaining(`a.ts:${start}`)),
    expect.stringContaining('App.vue:2'),
  ]);
  expect(await project.read('src/a.ts')).toMatch(
    /^import \{ Result \} from 'twotrack';\nimport \{ fromThrowable, Ok, okAsync \} from 'neverthrow';/,
  );
});

test('comments, quotes, line ends and encodings stay', async () => {
  const encodings = {
    plain: (text: string) => Buffer.from(text),
    marked: (text: string) => Buffer.from(`\uFEFF${text}`),
    little: (text: string) => Buffer.from(`\uFEFF${text}`, 'utf16le'),
    big: (text: string) => Buffer.from(`\uFEFF${text}`, 'utf16le').swap16(),
    latin: (text: string) => Buffer.from(text, 'latin1'),
  };
  const entries = Object.entries(encodings).map(
    ([name, encode]) => [`src/${name}.ts`, encode] as const,
  );
  const project = await createProject(
    Object.fromEntries(entries.map(([name, encode]) => [name, encode(SOURCE)])),
  );
  project.migrate();
  for (const [name, encode] of entries)
    expect(await readFile(path.join(project.folder, name))).toEqual(encode(MOVED));
});

test('each form of a barrel keeps the classes and types, and loses the functions', async () => {
  const barrels = {
    "export type * from 'neverthrow';":
      "export type { AsyncResult as ResultAsync, Result, Err, Ok } from 'twotrack';",
    "export * as library from 'neverthrow';": "export * as library from 'twotrack';",
    "export { ok } from 'neverthrow';": 'export {};',
    'export { err } from "neverthrow"': 'export {}',
    "import { Result } from 'neverthrow';\r\nconst one = 1;\r\nexport { Result, one };":
      "const one = 1;\r\nexport { Result } from 'twotrack';\r\nexport { one };",
    "export * from './0.js';": "export * from './0.js';",
  };
  const files = Object.keys(barrels).map((source, index) => [`src/${index}.ts`, source] as const);
  const project = await createProject(Object.fromEntries(files));
  expect(project.migrate()).toMatchObject({ errorsBefore: 0, errorsAfter: 0 });
  expect(await Promise.all(files.map(([name]) => project.read(name)))).toEqual(
    Object.values(barrels),
  );
});

test('referred projects, and tests that no config includes, are moved too', async () => {
  const project = await createProject({
    'tsconfig.json': { files: [], references: [{ path: 'app' }] },
    'app/tsconfig.json': { compilerOptions, references: [{ path: '../core' }] },
    'core/tsconfig.json': {
      compilerOptions: { ...compilerOptions, composite: true, outDir: 'lib' },
    },
    'core/find.ts': "import { ok } from 'neverthrow';\nexport const find = () => ok(1);",
    'app/main.ts': "import { find } from '../core/find.js';\nfind().isOk();",
    'test/find.test.ts': "import { find } from '../core/find.js';\nfind().isErr();",
  });
  expect(project.migrate()).toEqual({ errorsBefore: 0, errorsAfter: 0, notes: [] });
  expect(await project.read('app/main.ts')).toMatch(/find\(\)\.isOk;$/);
  expect(await project.read('test/find.test.ts')).toMatch(/find\(\)\.isErr;$/);
});

test('the command prints a diff that git can apply, and only then counts', async () => {
  const long = `${SOURCE}${'// between\r\n'.repeat(9)}ok(2)`;
  const project = await createProject({ 'src/a.ts': long });
  const { stdout, stderr } = await run(
    process.execPath,
    [path.join(project.folder, 'node_modules/twotrack/dist/bin.js'), 'migrate', 'neverthrow'],
    project.folder,
  );
  expect(stderr).toMatch(
    /Would change 1 of 2 files, with 4 edits.\nType errors: 0 before, 0 after.\nNothing is left/,
  );
  expect(await project.read('src/a.ts')).toBe(long);

  await writeFile(path.join(project.folder, 'changes.diff'), stdout);
  expect(
    await run('git', ['apply', '--whitespace=nowarn', 'changes.diff'], project.folder),
  ).toMatchObject({ status: 0 });
  expect(await project.read('src/a.ts')).toBe(
    long.replace(SOURCE, MOVED).replace(/ok\(2\)$/, 'Result.$&'),
  );
});

test('the command writes only when told to, and lists what is left', async () => {
  const source = "import { ok } from 'neverthrow';\nJSON.stringify(ok(1));\n";
  const project = await createProject({ 'src/a.ts': source });
  const migrate = (flag = '') => twotrack(`migrate neverthrow ${flag} --project`, project.folder);

  expect(await migrate()).toEqual({
    status: 0,
    stdout: expect.stringContaining('+JSON.stringify(Result.ok(1));'),
    stderr: expect.stringMatching(/Left to do: 1 place.\n.*src\/a.ts:2: A Result is.*\n.*--write/),
  });
  expect(await project.read('src/a.ts')).toBe(source);

  expect(await migrate('--write')).toEqual({
    status: 0,
    stdout: '',
    stderr: expect.stringMatching(/Changed 1 of 2 files[^]*Add twotrack to your dependencies/),
  });
  expect(await project.read('src/a.ts')).toContain("from 'twotrack'");
  expect((await migrate('--write')).stderr).toMatch(/Changed 0 of[^]*Nothing is left.*\n$/);
});

test('a file that was edited after the plan was made stops the write', async () => {
  const project = await createProject({ 'src/a.ts': SOURCE, 'src/b.ts': SOURCE });
  const { changes } = project.plan().unwrap();
  await writeFile(path.join(project.folder, 'src/b.ts'), '// edited');
  expect(() => encodeChanges(changes)).toThrow(/b\.ts was changed/);
});

test('a project that cannot be read gets advice', async () => {
  expect((await createProject({}, 'typescript-7')).plan().error?.message).toContain(
    'npm install --no-save typescript-6@npm:typescript@6',
  );
  expect(
    (await createProject({ 'tsconfig.json': '{ "files": [' })).plan().error?.message,
  ).toContain('tsconfig.json: ');
  const bare = await createProject({ 'src/a.ts': SOURCE });
  await rm(path.join(bare.folder, 'node_modules/neverthrow'));
  expect(bare.plan().error?.message).toContain('install it first');
  expect((await twotrack('migrate neverthrow')).stderr).toContain('There is no tsconfig.json');
  expect((await twotrack('migrate effect')).stderr).toContain('Name the library');
});
