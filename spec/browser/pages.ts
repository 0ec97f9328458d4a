// A spec that imports this file gets one browser, and pages that last for one test.
import { afterAll, afterEach, beforeAll, expect } from '@jest/globals';
import type { Browser, BrowserContextOptions, Page } from 'playwright-core';
import { launchChromium } from './chromium.js';

let browser: Browser | undefined;
const uncaught: string[] = [];

beforeAll(async () => {
  browser = await launchChromium();
});

afterEach(async () => {
  for (const context of browser?.contexts() ?? []) await context.close();
  expect(uncaught.splice(0)).toEqual([]);
});

afterAll(() => browser?.close());

/** Opens a page with its own cookies and cache. An uncaught error or rejection there fails the test. */
export async function openPage(url: string, options?: BrowserContextOptions): Promise<Page> {
  const page = await browser!.newPage(options);
  page.on('pageerror', (error) => uncaught.push(String(error)));
  await page.goto(url);
  return page;
}
