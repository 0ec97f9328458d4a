import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { afterAll, beforeAll, expect, test } from '@jest/globals';
import type { Browser } from 'playwright-core';
import { launchChromium } from '../../spec/browser/chromium.js';
import { removeFolder, writeFiles } from '../../spec/support/folders.js';
import { repository, succeed } from '../../spec/support/run.js';
import { installed, recipes, stackProject } from '../project.js';

const next = installed('next/dist/bin/next');
process.env.NEXT_TELEMETRY_DISABLED = '1';

let folder: string;
let server: ChildProcess | undefined;
let browser: Browser | undefined;
let origin: string;
let log = '';

beforeAll(async () => {
  folder = await stackProject();
  // Each block of the manual names its file in its first line.
  const files = (await recipes('next')).map(({ source }) => [
    /\/\/ (\S+)/.exec(source)?.[1],
    source,
  ]);
  await writeFiles(folder, {
    ...(Object.fromEntries(files) as object),
    'next.config.js': `export default { turbopack: { root: ${JSON.stringify(repository)} } };`,
    // Next adds the rest.
    'tsconfig.json': { compilerOptions: { strict: true } },
    'app/layout.tsx': `export default function Layout({ children }: { children: React.ReactNode }) {
      return <html><body>{children}</body></html>;
    }`,
    'app/login/page.tsx': 'export default function Login() { return <h1>Sign in</h1>; }',
    'app/wrong/page.tsx': `import { Result } from 'twotrack';
      export default function Wrong() {
        async function action() { 'use server'; return Result.err('no') as never; }
        return <form action={action}><input /></form>;
      }`,
  });
  await succeed('node', [next, 'build'], folder, 300_000);

  const started = spawn('node', [next, 'start', '-H', '127.0.0.1', '-p', '0'], { cwd: folder });
  server = started;
  started.stderr.on('data', (chunk) => (log += String(chunk)));
  origin = await new Promise((resolve, reject) => {
    let printed = '';
    started.once('exit', () => {
      reject(new Error(log));
    });
    started.stdout.on('data', (chunk) => {
      printed += String(chunk);
      const [, url] = /(http:\/\/127\.0\.0\.1:\d+)[^]*Ready/.exec(printed) ?? [];
      if (url) resolve(url);
    });
  });
  browser = await launchChromium();
}, 360_000);

afterAll(async () => {
  await browser?.close();
  if (server?.kill('SIGKILL')) await once(server, 'exit');
  await removeFolder(folder);
});

async function submit(name: string, path = '/') {
  const page = await browser!.newPage();
  await page.goto(origin + path, { waitUntil: 'networkidle' });
  await page.fill('input:not([type=hidden])', name);
  const answered = page.waitForResponse((response) => response.request().method() === 'POST');
  await page.keyboard.press('Enter');
  return { page, response: await answered };
}

test("a server action's value reaches the page", async () => {
  const { page } = await submit('bob');
  expect(await page.textContent('output')).toBe('Hello, bob');
});

test("a server action's Err reaches the page, without its meta", async () => {
  const { page } = await submit('ada');
  expect(await page.textContent('output')).toBe('The name is taken');
  expect(await page.content()).not.toContain('users');
});

test('a redirect passes AsyncResult.try', async () => {
  const { page } = await submit('guest');
  expect(await page.textContent('h1')).toBe('Sign in');
});

test('a Result that is returned as it is fails, and the log names the cure', async () => {
  await submit('', '/wrong');
  while (!log.includes('toPlain')) await once(server!.stderr!, 'data');
  expect(log).toContain('TypeError');
});

test.each([
  ['bob', 200, '{"name":"bob"}'],
  ['ada', 409, expect.stringContaining('"code":"Conflict"')],
  ['guest', 307, ''],
])('the route handler answers %s with %d', async (body, status, text) => {
  const response = await fetch(`${origin}/api/rename`, {
    method: 'POST',
    body,
    redirect: 'manual',
  });
  expect([response.status, await response.text()]).toEqual([status, text]);
});
