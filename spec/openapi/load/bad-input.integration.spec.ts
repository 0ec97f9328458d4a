import { truncate } from 'node:fs/promises';
import path from 'node:path';
import { expect, test } from '@jest/globals';
import { loadDocument } from '../../../lib/openapi/load/index.js';
import { writeFiles } from '../../support/folders.js';
import { succeed } from '../../support/run.js';
import { document, folder, load, loaded, refusal } from './fixtures.js';

const yaml = 'openapi: 3.1.0\ninfo:\n  title: Café 🍰\n  description: |\n    one\n    two\n';
const data = { openapi: '3.1.0', info: { title: 'Café 🍰', description: 'one\ntwo\n' } };

test.each<[string, (text: string) => string | Buffer]>([
  ['a byte-order mark', (text) => `\uFEFF${text}`],
  ['CRLF', (text) => text.replaceAll('\n', '\r\n')],
  ['CR', (text) => text.replaceAll('\n', '\r')],
  ['UTF-16LE', (text) => Buffer.from(`\uFEFF${text}`, 'utf16le')],
  ['UTF-16BE', (text) => Buffer.from(`\uFEFF${text}`, 'utf16le').swap16()],
  ['unmarked UTF-16LE', (text) => Buffer.from(text, 'utf16le')],
  ['unmarked UTF-16BE', (text) => Buffer.from(text, 'utf16le').swap16()],
])('%s reads like a clean file, also behind a $ref', async (_name, save) => {
  const info = { title: data.info.title, description: { $ref: 'about.md' } };

  expect(await loaded({ 'api.yaml': save(yaml) })).toEqual(data);
  expect(await loaded({ 'api.json': save(JSON.stringify(data, undefined, 2)) })).toEqual(data);
  expect(
    await loaded({ 'api.json': { ...data, info }, 'about.md': save('one\ntwo\n') }),
  ).toMatchObject(data);
});

test.each([
  ['api.yaml', '', 'api.yaml: The file is empty.'],
  ['api.yaml', 'a: 1\nb: 2\na: 3\n', 'api.yaml:3:1: Broken YAML: duplicated mapping key.'],
  ['api.yaml', 'a:\n  b: 1\n c: 2\n', 'api.yaml:3:2: Broken YAML: bad indentation'],
  [
    'api.json',
    '{\n  "a": 1,\n}',
    'api.json:3:1: Broken JSON: Expected double-quoted property name.',
  ],
  ['api.json', '{\n  "a": [1, oops]\n}', "api.json:2:12: Broken JSON: Unexpected token 'o'."],
  ['api.json', '{\n  "a": ', 'api.json:2:8: Broken JSON: Unexpected end of JSON input.'],
  ['api.json', '// Comment\n{}', "api.json:1:1: Broken JSON: Unexpected token '/'."],
  ['api.yaml', 'swagger: "1.2"', 'api.yaml: The Swagger version is "1.2"'],
  [
    'api.yaml',
    '```yaml\nopenapi: 3.1.0\n```',
    'api.yaml:1:1: The document is in a Markdown code fence',
  ],
  [
    'api.json',
    'Here it is\n```json\n{}\n```',
    'api.json:2:1: The document is in a Markdown code fence',
  ],
  ['api.yaml', 'openapi:\u00a03.1.0\ninfo: {}', 'api.yaml:1:9: A no-break space'],
  ['api.yaml', 'openapi: 3.1.0\ninfo:\n  title:\u00a0Shop', 'api.yaml:3:9: A no-break space'],
  ['api.yaml', 'openapi: 3.1.0\ninfo: { title:\u00a0Shop }', 'api.yaml:2:15: A no-break space'],
  ['api.json', '{ "openapi":\u00a0"3.1.0" }', 'api.json:1:13: A no-break space'],
  ['api.yaml', 'openapi: 4.0.0', 'api.yaml: The OpenAPI version is "4.0.0"'],
  ['api.yaml', 'openapi:', 'api.yaml: The OpenAPI version is null'],
  ['api.yaml', 'a: 1\n---\nb: 2', 'api.yaml: Broken YAML: expected a single document'],
  ['api.html', '<html></html>', 'api.html: This is not an OpenAPI document'],
  ['api.yaml', Buffer.from('a: 1\nb: café', 'latin1'), 'api.yaml:2:7: This is not UTF-8 or UTF-16'],
])('%s holding %j is refused with cause and place', async (name, content, message) => {
  expect(await refusal({ [name]: content })).toContain(message);
});

test('a missing file and a folder are named', async () => {
  const missing = path.join(folder, 'none.yaml');

  expect((await loadDocument(missing)).error?.message).toBe(`${missing}: There is no such file.`);
  expect((await loadDocument(folder)).error?.message).toBe(
    `${folder}: This is a folder, not a file.`,
  );
});

test('a named pipe is refused, since reading it could wait for ever', async () => {
  await succeed('mkfifo', ['pipe.yaml'], folder);

  expect((await loadDocument(path.join(folder, 'pipe.yaml'))).error?.message).toContain(
    'pipe.yaml: This is not a regular file.',
  );
});

test('a version that YAML takes for a number is written in full', async () => {
  expect(await loaded({ 'api.yaml': '{ openapi: 3.0 }' })).toEqual({ openapi: '3.0.0' });
});

test('OpenAPI 3.2 is read without a warning', async () => {
  const { warnings } = (await load({ 'api.yaml': 'openapi: 3.2.0' })).unwrap();

  expect(warnings).toEqual([]);
});

test.each(['api.json', 'api.yaml'])('%s may be 200 levels deep, and no more', async (name) => {
  const start = name === 'api.json' ? '{' : '# YAML\n{';
  const nested = (depth: number) => ({
    [name]: `${start}"openapi": "3.1.0", "x-deep": ${'['.repeat(depth - 1)}${']'.repeat(depth - 1)}}`,
  });

  expect((await load(nested(200))).isOk).toBe(true);
  expect(await refusal(nested(201))).toContain('nested more than 200 levels deep');
  expect(await refusal(nested(100_000))).toContain('nested more than 200 levels deep');
});

test('a file past the size limit is refused unread', async () => {
  const file = path.join(folder, 'api.json');
  await writeFiles(folder, { 'api.json': document() });
  await truncate(file, 128 * 1024 * 1024 + 1);

  expect((await loadDocument(file)).error?.message).toContain('larger than 128 MiB');
});

test.each([
  ['0', 'more than 5,000,000 values'],
  ['x'.repeat(10_000), 'larger than 128 MiB'],
])('aliases count as all that they stand for (%#)', async (leaf, message) => {
  const levels = Array.from({ length: 12 }, (_, level) => {
    return `x-${level + 1}: &a${level + 1} [${`*a${level}, `.repeat(10)}]`;
  });
  const text = ['openapi: 3.1.0', `x-0: &a0 ${leaf}`, ...levels].join('\n');

  expect(await refusal({ 'api.yaml': text })).toContain(message);
});

test('an alias within its own anchor is refused', async () => {
  const text = 'openapi: 3.1.0\nx-tree: &tree\n  child: *tree';

  expect(await refusal({ 'api.yaml': text })).toMatch(/^api.yaml#\/x-tree\/child.*contains itself/);
});

test('ordinary aliases and merges are read, and dates stay text', async () => {
  const text = 'openapi: 3.1.0\nx-a: &a { day: 2020-01-02 }\nx-b: { <<: *a, more: 1 }';

  expect((await loaded({ 'api.yaml': text }))['x-b']).toEqual({ day: '2020-01-02', more: 1 });
});

test('a fence or a no-break space inside a description is text', async () => {
  const text = 'openapi: 3.1.0\ninfo:\n  description: |\n    note:\u00a0see\n    ```\n';
  expect(await loaded({ 'api.yaml': text })).toMatchObject({
    info: { description: 'note:\u00a0see\n```\n' },
  });
});
