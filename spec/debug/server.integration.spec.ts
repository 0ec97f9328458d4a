import { spawn } from 'node:child_process';
import { on, once } from 'node:events';
import { request, type IncomingMessage, type RequestOptions } from 'node:http';
import { createInterface } from 'node:readline';
import { afterEach, beforeEach, describe, expect, test } from '@jest/globals';
import { Result } from 'twotrack';
import { startRecording, type LivePage, type Recorder } from 'twotrack/debug';
import type { Update } from '../../lib/debug/viewer/protocol.js';
import { repository } from '../support/run.js';

let recorder: Recorder;
let page: LivePage;

beforeEach(async () => {
  recorder = startRecording();
  page = await recorder.serve();
});

afterEach(async () => {
  recorder.stop();
  await page.close();
});

function ask(path: string, options: RequestOptions = {}, url = page.url) {
  return new Promise<IncomingMessage>((resolve, reject) => {
    request(new URL(path, url), { agent: false, ...options }, resolve)
      .on('error', reject)
      .end();
  });
}

const statusOf = async (path: string, options?: RequestOptions) =>
  (await ask(path, options)).resume().statusCode;

/** Connects as a page does, and gives a function that reads the next update. */
async function follow(url?: string) {
  // The server hangs up when it closes.
  const input = (await ask('/events', {}, url)).on('error', () => undefined);
  const lines = on(
    createInterface({ input }).on('error', () => undefined),
    'line',
  );
  return async () => {
    for (;;) {
      const [line] = (await lines.next()).value as [string];
      if (line) return JSON.parse(line.slice('data: '.length)) as Update;
    }
  };
}

const namesIn = ({ changed }: Update) => changed.map(({ name }) => name);

describe('requests', () => {
  test('the page is on loopback, and cannot be framed', async () => {
    expect(page.url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/$/);
    expect((await ask('/')).resume().headers).toMatchObject({
      'content-type': 'text/html; charset=utf-8',
      'content-security-policy': "frame-ancestors 'none'",
    });
    expect(await statusOf('/other')).toBe(404);
  });

  test.each([
    ['localhost:9000', 200],
    ['[::1]:9000', 200],
    ['shop.example', 403],
    ['localhost.shop.example', 403],
    ['127.0.0.1.shop.example:80', 403],
  ])('the Host %s gets %i', async (host, status) => {
    expect(await statusOf('/', { headers: { host } })).toBe(status);
    if (status === 403) expect(await statusOf('/events', { headers: { host } })).toBe(403);
  });

  test('only a POST from the page itself changes the recorder', async () => {
    const headers = { origin: new URL(page.url).origin };
    for (const other of [{}, { origin: 'null' }, { origin: 'http://127.0.0.1:1' }])
      expect(await statusOf('/pause', { method: 'POST', headers: other })).toBe(403);
    expect(await statusOf('/pause', { headers })).toBe(404);
    expect(recorder.isPaused).toBe(false);

    expect(await statusOf('/pause', { method: 'POST', headers })).toBe(204);
    expect(recorder.isPaused).toBe(true);
  });

  test('a port that is taken or is no port is refused, and close frees one', async () => {
    const port = Number(new URL(page.url).port);
    await expect(recorder.serve({ port })).rejects.toMatchObject({ code: 'EADDRINUSE' });
    await expect(recorder.serve({ port: 1.5 })).rejects.toThrow('from 0 to 65535, got 1.5');
    await follow();
    await page.close();
    page = await recorder.serve({ port });
    expect(page.url).toBe(`http://127.0.0.1:${port}/`);
  });
});

describe('updates', () => {
  test('bring everything at first, then what has changed, in one batch', async () => {
    Result.ok(1).trace('earlier');
    const next = await follow();
    expect(namesIn(await next())).toEqual(['earlier']);

    for (const name of ['a', 'b']) Result.ok(1).trace(name).map(String).map(Number);
    const update = await next();
    expect(namesIn(update)).toEqual(['a', 'b']);
    expect(update.ids).toEqual(recorder.flows.map(({ id }) => id));
  });

  test("tell of the program's own pause and clear", async () => {
    Result.ok(1).trace('earlier');
    const next = await follow();
    await next();
    recorder.pause();
    expect(await next()).toMatchObject({ isPaused: true, changed: [] });
    recorder.clear();
    expect((await next()).ids).toEqual([]);
  });
});

describe('a program with a page open', () => {
  /** Serves from the built package, and runs `ending` once its input is closed. */
  async function start(ending: string) {
    const program = `
      const { Result } = require('twotrack');
      require('twotrack/debug').startRecording().serve().then(({ url }) => console.log(url));
      process.stdin.resume().on('end', () => { ${ending} });`;
    const child = spawn('node', ['-e', program], { cwd: repository, timeout: 60_000 });
    const [url] = (await once(createInterface({ input: child.stdout }), 'line')) as [string];
    return { url, input: child.stdin, exit: once(child, 'exit') };
  }

  test('ends by itself, and sends its last flows first', async () => {
    const { url, input, exit } = await start(`Result.ok(1).trace('last');`);
    const next = await follow(url);
    await next();
    input.end();
    expect(namesIn(await next())).toEqual(['last']);
    expect(await exit).toEqual([0, null]);
  });

  test('ends although the page has stopped reading', async () => {
    // About 20 MB, which is more than the system takes on for a socket.
    const { url, input, exit } = await start(`
      const long = Array(10).fill('.'.repeat(450));
      for (let flow = 0; flow < 100; flow++) {
        let result = Result.ok(long).trace('long');
        for (let step = 0; step < 45; step++) result = result.map((value) => value);
      }`);
    const response = (await ask('/events', {}, url)).on('error', () => undefined);
    input.end();
    expect(await exit).toEqual([0, null]);
    response.destroy();
  });
});

test('source is served around the places that flows name, and exported only when asked for', async () => {
  void Result.ok().trace('here');
  const { file, line } = recorder.flows[0]!.source!;
  const sourceAt = (place: string) =>
    fetch(new URL(`/source?${String(new URLSearchParams({ place }))}`, page.url));

  expect(await (await sourceAt(`${file}:${line}`)).json()).toMatchObject({
    start: line - 3,
    lines: expect.arrayContaining(["  void Result.ok().trace('here');"]),
  });
  for (const place of [`${file}:1`, `${repository}/package.json:${line}`])
    expect((await sourceAt(place)).status).toBe(404);
  expect(
    [recorder.toHtml(), recorder.toHtml({ source: true })].map((html) =>
      html.includes("trace('here')"),
    ),
  ).toEqual([false, true]);
});
