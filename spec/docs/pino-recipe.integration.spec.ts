// Runs the manual's recipe as it stands, with the real pino.
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { afterAll, beforeAll, expect, test } from '@jest/globals';
import { AGAINST_BUILD, compile } from '../support/compile.js';
import { projectFolder, removeFolder } from '../support/folders.js';
import { repository, succeed } from '../support/run.js';
import { blocksOf } from './blocks.js';

const PAGE = 'docs/faults.md';
const recipe = blocksOf(PAGE, readFileSync(path.join(repository, PAGE), 'utf8')).find(
  ({ source }) => source.includes("from 'pino'"),
);

const program = `
import './recipe.js';
import { NotFoundError, Result } from 'twotrack';
import { toResponse } from 'twotrack/http';

function first(cause?: unknown) { return new TypeError('first', { cause }); }
function second() { return new RangeError('second'); }
const circular = first();
circular.cause = circular;

Result.try(() => { throw first(second()); }).log('fault');
Result.err(Object.freeze(first(second()))).log('native');
Result.err([first(), 'text', second()]).log('array');
Result.err(new AggregateError([first(), second()])).log('aggregate');
Result.err(circular).log('circular');
Result.err(new NotFoundError('Lost', { meta: { id: 1n }, cause: 'why' })).log('contents');
Result.ok(1).log('success');
toResponse(Result.err(first()), { onError() { throw second(); } });
`;

interface Line {
  context: unknown;
  result: unknown;
  stacks: string[];
}

let folder: string;
let lines: Line[];
const lineOf = (context: string) => lines.find((line) => line.context === context);
const FIRST: unknown = expect.stringMatching(/^TypeError: first\n +at first /);
const SECOND: unknown = expect.stringMatching(/^RangeError: second\n +at second /);

beforeAll(async () => {
  folder = await projectFolder();
  const modules = { 'recipe.ts': recipe?.source ?? '', 'main.ts': program };
  expect(await compile(folder, modules, AGAINST_BUILD)).toMatchObject({ status: 0, stdout: '' });
  const output = await succeed('node', ['main.js'], folder);
  lines = output
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line) as Line);
});

afterAll(() => removeFolder(folder));

test.each([
  ['fault', [expect.stringMatching(/^UnexpectedError: .*\n +at /), FIRST, SECOND]],
  ['native', [FIRST, SECOND]],
  ['array', [FIRST, SECOND]],
  ['aggregate', [expect.stringMatching(/^AggregateError\n +at /), FIRST, SECOND]],
  ['circular', [FIRST]],
  ['success', []],
])('keeps the stacks: %s', (context, stacks) => {
  expect(lineOf(context)?.stacks).toEqual(stacks);
});

test('keeps the fields and the causes', () => {
  expect(lineOf('contents')?.result).toMatchObject({ err: { meta: { id: '1n' }, cause: 'why' } });
  expect(lineOf('fault')?.result).toMatchObject({
    err: { cause: { message: 'first', cause: { message: 'second' } } },
  });
});

test('keeps the stacks of what twotrack/http reports', () => {
  expect(lines.find(({ context }) => typeof context === 'object')?.stacks).toEqual([FIRST, SECOND]);
});
