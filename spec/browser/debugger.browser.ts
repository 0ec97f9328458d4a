import { mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterEach, beforeEach, describe, expect, test } from '@jest/globals';
import type { Page } from 'playwright-core';
import { Result } from 'twotrack';
import { startRecording, type LivePage, type Recorder } from 'twotrack/debug';
import { checkout, quote, refund } from '../debug/shop.js';
import { openPage } from './pages.js';

let recorder: Recorder;
let live: LivePage;
let folder: string;

beforeEach(async () => {
  folder = await mkdtemp(path.join(tmpdir(), 'twotrack-page-'));
  recorder = startRecording();
  live = await recorder.serve();
  refund(1987);
  quote();
  await checkout(240);
});

afterEach(async () => {
  recorder.stop();
  await live.close();
  await rm(folder, { recursive: true });
});

const flows = (page: Page) => page.getByRole('listbox', { name: 'Flows' }).getByRole('option');
const names = (page: Page) => flows(page).locator('.name').allTextContents();
const stations = (page: Page) =>
  page.getByRole('listbox', { name: 'Stations' }).getByRole('option');
const inspector = (page: Page) => page.getByRole('region', { name: 'Station' });
const title = (page: Page) => page.getByRole('heading', { level: 2 }).textContent();
const press = (page: Page, name: string) => page.getByRole('button', { name }).click();
const modeIs = (page: Page, hasText: string) =>
  page.getByRole('status').filter({ hasText }).waitFor();

async function openLive() {
  const page = await openPage(live.url);
  await modeIs(page, 'Live');
  return page;
}

async function openReport(html = recorder.toHtml()) {
  const file = path.join(folder, 'report.html');
  await writeFile(file, html);
  return openPage(pathToFileURL(file).href, { offline: true });
}

async function download(page: Page, button: string) {
  const [file] = await Promise.all([page.waitForEvent('download'), press(page, button)]);
  return readFile(await file.path(), 'utf8');
}

describe.each([
  ['the live page', openLive],
  ['the saved report', openReport],
])('%s', (_name, open) => {
  test('draws the newest flow, and shows the station that is clicked', async () => {
    const page = await open();
    expect(await stations(page).evaluateAll((all) => all.map((one) => one.ariaLabel))).toEqual([
      'start, start, on the success track',
      'ensure(hasItems), ok, on the success track',
      'andThenAsync(reserveStock), ok, on the success track',
      'andThen(chargeCard), error, on the failure track',
      'map(sendReceipt), skipped, on the failure track',
      'tapErr(logFailure), error, on the failure track',
      'orElse(payByInvoice), handled, on the success track',
    ]);
    expect(await page.locator('.switch').count()).toBe(2);
    expect(await inspector(page).getByRole('listitem').locator('p').allTextContents()).toEqual([
      'CardDeclined The card was declined',
      'Timeout The bank did not confirm',
      'Error socket hang up',
    ]);

    await stations(page).nth(2).click();
    expect(await inspector(page).textContent()).toMatch(/debug\/shop\.ts:\d+.*"teapot"/);
    await press(page, 'reserve stock');
    expect(await title(page)).toBe('reserve stock');
  });

  test('filters by status and by text, and counts', async () => {
    const page = await open();
    expect(await names(page)).toEqual(['checkout', 'reserve stock', 'quote', 'refund']);
    await press(page, '1 failed');
    expect([await names(page), await title(page)]).toEqual([['refund'], 'refund']);
    await press(page, '4 all');
    await page.getByRole('searchbox').fill('BANK chargecard');
    expect(await names(page)).toEqual(['checkout']);
    await page.getByRole('searchbox').fill('no such thing');
    expect(await title(page)).toBe('No flow matches');
  });

  test('shows recorded markup as text', async () => {
    const markup = '</script><!--<script><img src=x><b>bold</b>';
    Result.ok({ [markup]: markup })
      .trace(markup)
      .andThen(() => Result.err(new Error(markup, { cause: { [markup]: markup } })));
    const page = await open();
    expect(await title(page)).toBe(markup);
    expect(await inspector(page).textContent()).toContain(`${markup}: "${markup}"`);
    expect(await page.locator('img, b').count()).toBe(0);
  });
});

test('the step that left the success track is named with its file and line', async () => {
  Result.gen('steps', function* () {
    yield* Result.ok(1);
    yield* Result.err('no');
  });
  const line = recorder.flows.at(-1)!.steps[1]!.source!.line;
  const page = await openReport();
  expect(await page.locator('.verdict').textContent()).toContain(
    `Left the success track at yield* in browser/debugger.browser.ts:${line}`,
  );
  expect(await page.getByText('records only the steps after it').count()).toBe(0);
});

test('a trace at the end of a chain is told why it has no steps', async () => {
  Result.err('no').map(String).trace('late');
  const page = await openReport();
  expect(await page.getByText('records only the steps after it').isVisible()).toBe(true);
});

test('the keyboard reaches the search, the flows and the stations', async () => {
  const page = await openReport();
  const type = async (...keys: string[]) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  await type('/', 'm', 'a', 'p', 'ArrowDown', 'End');
  expect([await names(page), await title(page)]).toEqual([
    ['checkout', 'quote', 'refund'],
    'refund',
  ]);
  await type('ArrowUp', 'Tab', 'Home', 'ArrowRight', 'ArrowRight', 'ArrowRight');
  expect(await inspector(page).getByRole('heading').textContent()).toBe('map(floor)');
  expect(await page.locator('.junction').textContent()).toBe('branchfrom step 1');
});

test('a new flow arrives and goes on, without taking the choice or the focus', async () => {
  const page = await openLive();
  await flows(page).last().click();
  let finish: (value: number) => void = () => undefined;
  const answer = new Promise<number>((resolve) => (finish = resolve));
  const slow = Result.ok(1)
    .trace('slow')
    .mapAsync(() => answer);
  await flows(page).filter({ hasText: 'slowactive' }).waitFor();
  finish(2);
  await slow;
  await flows(page).filter({ hasText: 'slowsuccess' }).waitFor();
  expect(await title(page)).toBe('refund');
  expect(await page.locator(':focus .name').textContent()).toBe('refund');
});

test('pause, resume and clear act on the recorder', async () => {
  const page = await openLive();
  await press(page, 'Pause');
  await modeIs(page, 'Paused');
  expect(recorder.isPaused).toBe(true);
  await press(page, 'Resume');
  await modeIs(page, 'Live');
  await press(page, 'Clear');
  await page.getByText('No flows yet').waitFor();
  expect(recorder.flows).toEqual([]);
});

test('the flows can be exported after the server has gone', async () => {
  Result.ok(1).trace('</script>');
  const page = await openLive();
  await live.close();
  await modeIs(page, 'Disconnected');
  expect(JSON.parse(await download(page, 'Export JSON'))).toEqual(recorder.toJSON());
  const report = await openReport(await download(page, 'Export HTML'));
  await modeIs(report, 'Saved report');
  expect(await names(report)).toEqual(await names(page));
});

test('the colours follow the system', async () => {
  const page = await openReport();
  const background = () => page.evaluate(() => getComputedStyle(document.body).backgroundColor);
  const light = await background();
  await page.emulateMedia({ colorScheme: 'dark' });
  expect(await background()).not.toBe(light);
});

test('a station shows its source, and links to the editor', async () => {
  const page = await openLive();
  expect(await inspector(page).locator('.excerpt .here').textContent()).toMatch(/\d+.*\(/);
  expect(await inspector(page).getByRole('link').getAttribute('href')).toMatch(
    /^vscode:\/\/file\/.*shop\.ts:\d+$/,
  );
});

test('a flow that fails at step 120 of 130 shows that step', async () => {
  let result: Result<number, string> = Result.ok(0).trace('long');
  for (let step = 1; step <= 130; step++) result = result.ensure(() => step !== 120, 'too late');
  const page = await openReport();
  expect(await page.locator('.verdict').textContent()).toContain('too late');
  expect(await inspector(page).textContent()).toContain('step 120');
});

test('a recording of 1.1.0 opens with its source', async () => {
  const source = { file: '/shop/app.js', line: 2 };
  const origin = { track: 'err', snapshot: 'no' };
  const times = { start: 0, duration: 0, steps: [], omittedSteps: 0 };
  const recording = JSON.stringify({
    version: 1,
    flows: [{ id: 1, name: 'no', status: 'failed', source, origin, count: 2, ...times }],
    excerpts: { '/shop/app.js:2': { start: 1, lines: ['first', 'second'] } },
  });
  const page = await openReport(recorder.toHtml().replace(/(?<=id="recording">)[^<]*/, recording));
  expect(await page.locator('.excerpt .here').textContent()).toBe('2second');
});
