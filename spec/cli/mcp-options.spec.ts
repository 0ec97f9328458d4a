import { expect, test } from '@jest/globals';
import { writeFiles } from '../support/folders.js';
import { folder, output, twotrack } from './fixtures.js';

const paths = Object.fromEntries(
  ['a', 'b', 'c'].map((name) => [
    `/${name}`,
    { get: { operationId: `get_${name}`, tags: [`tag-${name}`], description: 'x'.repeat(40_000) } },
  ]),
);
const write = () => writeFiles(folder, { 'large.json': { openapi: '3.1.0', paths } });

test('a long list of tools gets a warning that names --search', async () => {
  await write();
  expect((await twotrack('mcp large.json --out out')).stderr).toMatch(
    /warning: The list of tools has 120 kB.*--search/,
  );
  expect((await twotrack('mcp large.json --out out --search')).stderr).not.toContain('warning:');
});

test('the options are written into the server, and what is excluded is not', async () => {
  await write();
  await twotrack(
    'mcp large.json --out out --search --http 8080 --timeout 5000 --max-answer 900 --exclude getA,tag-b',
  );
  const files = await output();
  expect(files['server.ts']).toContain(
    'search: true, http: 8080, timeout: 5000, maxAnswerLength: 900',
  );
  expect(files['tools.ts']?.match(/clientMethod: "\w+"/g)).toEqual(['clientMethod: "getC"']);
});

test.each([
  ['--http 70000', '--http takes a whole number'],
  ['--timeout 5s', '--timeout takes a whole number'],
  ['--max-answer 0', '--max-answer takes a whole number'],
  ['--exclude nothing', 'Unknown operation "nothing"'],
])('%s is refused', async (option, message) => {
  expect(await twotrack(`mcp api.json --out out ${option}`)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining(message),
  });
});
