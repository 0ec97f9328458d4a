// The live page of the real `twotrack debug`, with a program that traces nothing.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdir, readFile, symlink, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterEach, beforeEach, expect, test } from '@jest/globals';
import type { Page } from 'playwright-core';
import type { Recording } from '../../lib/debug/flow.js';
import { dist } from '../support/built.js';
import { removeFolder, temporaryFolder, writeFiles } from '../support/folders.js';
import { repository } from '../support/run.js';
import { visit } from './pages.js';

/** A server that runs the action that a request's path names. */
const PROGRAM = String.raw`const { NotFoundError, Result } = require('twotrack');
let orders = 0;
const actions = {
  order: () => Result.err(new NotFoundError('No order 7', { cause: { a: { b: { c: { d: ++orders } } } } })).unwrapOr(0),
  drop: () => void Result.err(new RangeError('The disk is full')),
  quote: () => Result.err(new TypeError('No "key" in C:\\temp <b>bold</b>')).unwrapOr(0),
  pay: () => require('@acme/pay')().unwrapOr(0),
  crash: () => setImmediate(() => Result.err(new Error('Last words')).unwrap()),
};
const server = require('node:http').createServer((request, response) => {
  actions[request.url.slice(1)]();
  response.end();
});
server.listen(0, '127.0.0.1', () => console.log('port', server.address().port));
`;

let folder: string;
const running = new Map<number, Promise<unknown>>();

beforeEach(async () => {
  folder = await temporaryFolder();
  await writeFiles(folder, {
    'app.cjs': PROGRAM,
    'node_modules/@acme/pay/package.json': { main: 'dist/lib/index.js' },
    'node_modules/@acme/pay/dist/lib/index.js':
      "module.exports = () => require('twotrack').Result.err(new Error('Declined'));",
  });
  await mkdir(path.join(folder, 'temporary'));
  await symlink(repository, path.join(folder, 'node_modules/twotrack'));
});

afterEach(async () => {
  for (const group of running.keys()) process.kill(-group, 'SIGKILL');
  await Promise.all(running.values());
  await removeFolder(folder);
});

async function debug(options: string[] = [], nodeOptions: string[] = []) {
  const args = [path.join(dist, 'bin.js'), 'debug', ...options, '--', 'node', ...nodeOptions];
  const env = { ...process.env, TMPDIR: path.join(folder, 'temporary') };
  const child = spawn('node', [...args, 'app.cjs'], { cwd: folder, env, detached: true });
  const ended = once(child, 'exit').then(() => running.delete(child.pid!));
  running.set(child.pid!, ended);
  const output = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr'] as const)
    child[name].on('data', (chunk) => (output[name] += String(chunk)));

  async function printed(name: keyof typeof output, pattern: RegExp) {
    while (!pattern.test(output[name])) await once(child[name], 'data');
    return pattern.exec(output[name])![1]!;
  }
  const url = await printed('stderr', /Flows: (\S+)\n/);
  return {
    url,
    ended,
    async request(...actions: string[]) {
      const port = await printed('stdout', /port \D*(?:\d\dm)?(\d{4,})/);
      for (const action of actions) await fetch(`http://127.0.0.1:${port}/${action}`);
    },
    /** Saves the program, after which requests wait for its next run. */
    async edit(text: string) {
      output.stdout = '';
      await writeFile(path.join(folder, 'app.cjs'), text);
    },
  };
}

const rows = (page: Page) => page.getByRole('listbox', { name: 'Flows' }).getByRole('option');
const row = (page: Page, hasText: string) => rows(page).filter({ hasText });
const messages = (page: Page) => rows(page).locator('.message').allTextContents();
const markedLine = (page: Page) => page.locator('.excerpt .here').textContent();
const modeIs = (page: Page, hasText: string) =>
  page.getByRole('status').filter({ hasText }).waitFor();

test('an arrival moves a row up, and leaves the open flow as it is', async () => {
  const program = await debug();
  const page = await visit(program.url);
  await page.getByText('Each Err that the program creates').waitFor();
  expect(await page.locator('main').textContent()).not.toContain('trace');

  await program.request('order');
  await page.locator('summary', { hasText: 'c:' }).click();
  await page.locator('.causes strong').selectText();
  await program.request('drop');
  await row(page, 'The disk is full').waitFor();
  await program.request('order');
  await page.locator('main').getByText('2 times').waitFor();

  expect(await page.getByText('d: 1').isVisible()).toBe(true);
  expect(await page.evaluate(() => String(getSelection()))).toBe('NotFound');
  expect(await messages(page)).toEqual(['No order 7', 'The disk is full']);

  // The row changes and moves between the press and the release.
  await row(page, 'The disk is full').locator('.name').hover();
  await page.mouse.down();
  await program.request('drop');
  await page.waitForTimeout(500);
  await page.mouse.up();
  await page.locator('main').getByText('2 times').waitFor();
  expect(await page.getByRole('heading', { level: 2 }).textContent()).toBe('RangeError');
});

test('rows show the message and origin, and the search finds what the page shows', async () => {
  const program = await debug();
  await program.request('order', 'drop', 'quote', 'pay');
  const page = await visit(program.url);
  await row(page, '@acme/pay/dist/lib/index.js:1').waitFor();
  const quoted = String.raw`No "key" in C:\temp <b>bold</b>`;
  expect(await row(page, 'disk').locator('.badge').textContent()).toBe('dropped');
  expect(await page.locator('b').count()).toBe(0);

  for (const [query, message] of [
    ['dropped', 'The disk is full'],
    ['app.cjs:5', 'The disk is full'],
    ['"key"', quoted],
    [String.raw`C:\temp`, quoted],
    ['@acme/pay', 'Declined'],
  ] as const) {
    await page.getByRole('searchbox').fill(query);
    expect([query, await messages(page)]).toEqual([query, [message]]);
  }
  expect((await page.locator('.statuses button').allTextContents()).join(', ')).toBe(
    '1 all, 0 success, 1 handled, 0 failed, 0 dropped, 0 active',
  );
  await page.getByRole('searchbox').fill('');
  await page.getByRole('button', { name: '1 dropped' }).click();
  expect(await messages(page)).toEqual(['The disk is full']);
});

test('under node --watch, each run is marked and keeps its own source', async () => {
  const program = await debug([], ['--watch']);
  const page = await visit(program.url);
  await program.request('drop');
  await row(page, 'disk').waitFor();

  await program.edit(PROGRAM.replace('void Result', 'void /* new */ Result'));
  await modeIs(page, 'Live · run 2');
  await program.request('drop');
  await rows(page).nth(1).waitFor();
  expect(await page.locator('.run').allTextContents()).toEqual(['Run 2 · latest', 'Run 1 · ended']);
  await page.reload();
  await rows(page).nth(1).click();
  expect(await markedLine(page)).toContain('void Result.err');
  expect(await page.locator('main > header').getByText('run 1').isVisible()).toBe(true);
  await rows(page).nth(0).click();
  expect(await markedLine(page)).toContain('void /* new */ Result.err');

  await program.request('crash');
  await modeIs(page, 'Program is down');
  await program.edit(PROGRAM);
  await modeIs(page, 'Live · run 3');
});

test('a file that was edited while the program ran is marked', async () => {
  const program = await debug();
  await program.request('pay');
  const page = await visit(program.url);
  await row(page, 'Declined').waitFor();
  expect(await page.getByText('was edited after').count()).toBe(0);

  const other = await debug();
  await other.request();
  await writeFile(path.join(folder, 'app.cjs'), `\n${PROGRAM}`);
  await other.request('drop');
  await page.goto(other.url);
  await page.getByText('was edited after the program started').waitFor();
});

test('the source outlives a crash, and the next program on the port starts afresh', async () => {
  const program = await debug(['--out', 'report.html', '--source']);
  const page = await visit(program.url);
  await modeIs(page, 'Live');
  await program.request('crash');
  await modeIs(page, 'Program ended');
  await program.ended;
  await row(page, 'Last words').click();
  expect(await markedLine(page)).toContain('Last words');

  await page.getByLabel('with source').check();
  const [file] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('button', { name: 'Export JSON' }).click(),
  ]);
  const { excerpts } = JSON.parse(await readFile(await file.path(), 'utf8')) as Recording;
  expect(JSON.stringify(excerpts)).toContain('Last words');

  const next = await debug(['--port', new URL(program.url).port]);
  await next.request('drop');
  await row(page, 'disk').waitFor();
  expect(await page.locator('main h2').textContent()).toBe('RangeError');
  expect(await page.locator('.reason').textContent()).toBe('RangeError: The disk is full');

  await page.goto(pathToFileURL(path.join(folder, 'report.html')).href);
  expect(await markedLine(page)).toContain('Last words');
});
