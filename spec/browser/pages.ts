// A spec that imports this file gets one browser. An uncaught error or rejection in one of its pages
// fails the test.
import { afterAll, afterEach, beforeAll, expect } from '@jest/globals';
import type { Browser, BrowserContextOptions, Page } from 'playwright-core';
import { launchChromium } from './chromium.js';

let browser: Browser | undefined;
let tab: Page | undefined;
const uncaught: string[] = [];

beforeAll(async () => {
  browser = await launchChromium();
});

afterEach(async () => {
  for (const context of browser?.contexts() ?? []) {
    if (context !== tab?.context()) await context.close();
  }

  expect(uncaught.splice(0)).toEqual([]);
});

afterAll(() => browser?.close());

async function newPage(options?: BrowserContextOptions): Promise<Page> {
  const page = await browser!.newPage(options);
  page.on('pageerror', (error) => uncaught.push(String(error)));
  return page;
}

/** Opens a page with its own cookies and cache, for one test. */
export async function openPage(url: string, options?: BrowserContextOptions): Promise<Page> {
  const page = await newPage(options);
  await page.goto(url);
  return page;
}

/** Goes to a URL in the one tab that the tests share, which spares each the start of a process. */
export async function visit(url: string): Promise<Page> {
  tab ??= await newPage();
  // Cookies are the one thing that servers on different ports share.
  await tab.context().clearCookies();
  await tab.goto(url);
  return tab;
}
