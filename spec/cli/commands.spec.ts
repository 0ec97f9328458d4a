import { copyFile, readdir } from 'node:fs/promises';
import path from 'node:path';
import { expect, test } from '@jest/globals';
import manifest from '../../package.json' with { type: 'json' };
import { fileOf } from '../openapi/cases/read.js';
import { writeFiles } from '../support/folders.js';
import { folder, output, twotrack } from './fixtures.js';
import { shop } from './shop.js';

test.each([
  ['--help', 'Usage: twotrack <command>'],
  ['openapi -h', '--check'],
  ['mcp api.json --help', '--read-only'],
  ['debug --help -- node', '--port'],
])('%s prints help', async (line, text) => {
  expect(await twotrack(line)).toEqual({
    status: 0,
    stdout: expect.stringContaining(text),
    stderr: '',
  });
});

test.each(['--version', '-v', 'openapi -v'])('%s prints the version', async (line) => {
  expect(await twotrack(line)).toEqual({ status: 0, stdout: `${manifest.version}\n`, stderr: '' });
});

test.each([
  ['', 'Usage: twotrack'],
  ['constructor', 'Unknown command "constructor".'],
  ['openapi --out out', 'Name the OpenAPI document.'],
  ['openapi api.json', 'Name the output folder with --out.'],
  ['openapi api.json --out=', '--out needs a value.'],
  ['openapi api.json --out', '--out needs a value.'],
  ['openapi api.json --out --check', '--out needs a value.'],
  ['openapi api.json --out out --check=no', '--check takes no value.'],
  ['--verbose', 'Unknown option "--verbose".'],
  ['openapi api.json more --out out', 'Unexpected argument "more"'],
  [
    'openapi api.json --out out --serve',
    'error: Unknown option "--serve". See: twotrack openapi --help',
  ],
  ['mcp api.json --out out --faults', 'Unknown option "--faults".'],
  ['mcp api.json', 'Give either --out or --serve.'],
  ['mcp api.json --out out --serve', 'Give either --out or --serve.'],
  ['mcp api.json --out out --base-url http://127.0.0.1', '--base-url goes with --serve'],
  ['mcp api.json --serve --check', '--check goes with --out.'],
  ['mcp api.json --serve --base-url nowhere', 'must start with http://'],
])('"%s" is refused', async (line, text) => {
  expect(await twotrack(line)).toEqual({
    status: 1,
    stdout: '',
    stderr: expect.stringContaining(text),
  });
  expect(await readdir(folder)).toEqual(['api.json']);
});

test('openapi writes the client, and a summary on stderr', async () => {
  expect(await twotrack('openapi api.json --out out')).toEqual({
    status: 0,
    stdout: '',
    stderr: 'Shop 1.0: 3 operations, 1 schema, 0 warnings. Wrote 2 files to out.\n',
  });
  expect((await output())['index.ts']).toContain('export function createApi');
});

test('--faults and --validate each add a file, which --check and a later run know', async () => {
  const line = 'openapi faults.yaml --out out';
  await copyFile(fileOf('faults'), path.join(folder, 'faults.yaml'));

  expect((await twotrack(`${line} --faults --validate`)).stderr).toContain(
    'Install it with: npm install @cfworker/json-schema@4',
  );
  expect(Object.keys(await output())).toEqual([
    'faults.ts',
    'index.ts',
    'schemas.ts',
    'validation.ts',
  ]);
  expect(await twotrack(`${line} --faults --validate --check`)).toMatchObject({ status: 0 });
  expect(await twotrack(`${line} --faults --check`)).toMatchObject({ status: 1 });
  expect(await twotrack(`${line} --validate --check`)).toMatchObject({ status: 1 });

  await twotrack(line);
  expect(Object.keys(await output())).toEqual(['index.ts', 'schemas.ts']);
});

test('--validate has no warning where the validator is installed', async () => {
  await writeFiles(folder, { 'node_modules/@cfworker/json-schema/index.js': '' });

  expect((await twotrack('openapi api.json --out out --validate')).stderr).toContain(' 0 warnings');
});

test('a document without a title is summarised too', async () => {
  await writeFiles(folder, { 'api.json': { ...shop, info: undefined } });

  expect((await twotrack('mcp api.json --out out')).stderr).toMatch(/^Untitled API: 3 tools, /);
});

test('a value that starts with a dash can be given after =, and a document after --', async () => {
  await writeFiles(folder, { '--help': shop });

  expect(await twotrack('openapi --out=-client -- --help')).toMatchObject({ status: 0 });
  expect(await readdir(folder)).toEqual(['--help', '-client', 'api.json']);
});

test('mcp --check tells whether the server is up to date', async () => {
  await twotrack('mcp api.json --out out');

  expect(await twotrack('mcp api.json --out out --check')).toMatchObject({ status: 0 });
  expect(await twotrack('mcp api.json --out out --check --name till')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('out is stale: server.ts.'),
  });
});

test('mcp warns of a schema that is too large to list', async () => {
  const schema = { $ref: '#/components/schemas/Long' };
  const post = {
    operationId: 'save',
    requestBody: { content: { 'application/json': { schema } } },
  };
  const schemas = { Long: { type: 'string', description: 'x'.repeat(300_000) } };
  await writeFiles(folder, {
    'api.json': { openapi: '3.1.0', paths: { '/': { post } }, components: { schemas } },
  });

  expect((await twotrack('mcp api.json --out out')).stderr).toMatch(
    /^warning: The input schemas of save are too large.*\n.* 1 warning\./,
  );
});

test('warnings are counted and shown, without control characters', async () => {
  const components = { ...shop.components, examples: { gone: { $ref: '#/\x1b[2J\u202e' } } };
  await writeFiles(folder, { 'api.json': { ...shop, components } });

  expect((await twotrack('openapi api.json --out out')).stderr).toMatch(
    /^warning: .*"#\/\\u001b\[2J\\u202e".*\n.* 1 warning\./,
  );
});

test.each([
  ['openapi api.json --tags system', ['getHealth']],
  ['openapi api.json --tags system --tags orders', ['getOrder', 'placeOrder', 'getHealth']],
  ['openapi api.json --operations placeOrder,getHealth,', ['placeOrder', 'getHealth']],
  ['mcp api.json --tags orders --read-only', ['getOrder']],
])('%s selects %j', async (line, expected) => {
  await twotrack(`${line} --out out`);
  const client = (await output())['index.ts']!;

  expect(['getOrder', 'placeOrder', 'getHealth'].filter((name) => client.includes(name))).toEqual(
    expected,
  );
});

test('bad input exits with 1, and leaves earlier output as it was', async () => {
  await twotrack('mcp api.json --out out --name corner-shop');
  const before = await output();
  await writeFiles(folder, {
    'broken.yaml': 'a: 1\na: 2',
    'dangling.json': { ...shop, components: {} },
  });

  for (const [input, message] of [
    ['gone.json', /^error: gone.json: There is no such file.\n$/],
    ['broken.yaml', /^error: broken.yaml:2:1: Broken YAML/],
    ['dangling.json', /^error: dangling.json#\/paths\/~1order\/get\/.*points to nothing/],
    ['api.json --tags pets', /^error: api.json.*pets/],
    ['api.json --tags ,', /^error: api.json.*Unknown tag ","/],
    ['api.json --operations getPet', /^error: api.json.*getPet/],
  ] as const) {
    expect(await twotrack(`openapi ${input} --out out`)).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(message),
    });
  }
  expect(await output()).toEqual(before);
  expect(before['server.ts']).toContain('corner-shop');
});
