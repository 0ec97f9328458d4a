// What `twotrack debug` says, writes and exits with. The recorded programs use the built package.
import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer, type AddressInfo } from 'node:net';
import path from 'node:path';
import { expect, test } from '@jest/globals';
import type { Recording } from '../../lib/debug/flow.js';
import { dist } from '../support/built.js';
import { writeFiles } from '../support/folders.js';
import { folder, twotrack } from './fixtures.js';

const flow = "Result.ok(1).trace('app').map(String);";

const prelude = `const { Result } = require(${JSON.stringify(path.join(dist, 'index.cjs'))});`;

/** The program would inherit Jest's stderr, which has no use for the stack of a deliberate throw. */
const debug = (options: string, code: string) =>
  twotrack(`debug ${options} -- sh -c`, 'exec node -e "$0" 2>/dev/null', prelude + code);

const read = (name: string) => readFile(path.join(folder, name), 'utf8');

test.each([
  ['process.exit', `${flow} process.exit(7)`, 7],
  ['a throw', `${flow} throw new Error('bug')`, 1],
  ['a rejection', `${flow} Promise.reject(new Error('bug'))`, 1],
  ['an exit handler', `process.on('exit', () => { ${flow} })`, 0],
  ['a crash', `${flow} setTimeout(() => process.kill(process.pid, 'SIGKILL'), 200)`, 137],
])('writes the report and passes the status on after %s', async (_, code, status) => {
  expect(await debug('--out new/report.html', code)).toEqual({
    status,
    stdout: '',
    stderr: expect.stringMatching(/^Flows: \S+\nWrote 1 flow to new\/report.html.\n$/),
  });
  const [, json] = /id="recording">(.*?)<\/script>/.exec(await read('new/report.html'))!;
  expect((JSON.parse(json!) as Recording).flows).toMatchObject([{ name: 'app' }]);
});

test('without --out, the flows are printed', async () => {
  const { stderr } = await debug('', flow);

  expect(stderr).toContain('map(String)');
  expect(stderr).toMatch(/\n\nRecorded 1 flow. To keep them, add --out report.html.\n$/);
});

test('only the latest flows are printed', async () => {
  const code = 'for (let count = 1; count <= 25; count++) Result.ok().trace(`flow${count}`);';
  const { stderr } = await debug('', code);

  expect(stderr.match(/flow\d+/g)).toEqual(Array.from({ length: 20 }, (_, at) => `flow${at + 6}`));
  expect(stderr).toContain('These are the latest 20.\nRecorded 25 flows.');
});

test('a program that traces nothing gets a hint, and its own arguments', async () => {
  expect(await twotrack('debug -- sh -c', 'exit $#', '-', '--help', '--version')).toEqual({
    status: 2,
    stdout: '',
    stderr: expect.stringMatching(/^Flows: \S+\nNo flow was recorded. Start one with .*\n$/),
  });
});

test.each([
  [0, 1],
  [7, 7],
])('a report that cannot be written turns the status %i into %i', async (own, status) => {
  expect(await twotrack('debug --out report -- sh -c', `mkdir report; exit ${own}`)).toMatchObject({
    status,
    stderr: expect.stringContaining('error: Cannot write report: EISDIR'),
  });
});

test('a command that cannot start leaves an earlier report as it is', async () => {
  await writeFiles(folder, { 'report.html': 'Earlier' });

  expect(await twotrack('debug --out report.html -- ./missing')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('error: Cannot run ./missing'),
  });
  expect(await read('report.html')).toBe('Earlier');
});

test('a port that is taken is refused', async () => {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const outcome = await debug(`--port ${(server.address() as AddressInfo).port}`, '');
  server.close();

  expect(outcome).toMatchObject({ status: 1, stderr: expect.stringContaining('EADDRINUSE') });
});

test.each([
  ['touch ran', 'Put the command after --'],
  ['--', 'Put the command after --'],
  ['touch -- ran', 'Put the command after --'],
  ['--port 70000 -- touch ran', '--port takes a number up to 65535, not "70000"'],
  ['--out . -- touch ran', 'Cannot write .: EISDIR'],
  ['--out api.json/report.html -- touch ran', 'Cannot write api.json/report.html'],
])('refuses %s, and runs nothing', async (line, message) => {
  expect(await twotrack(`debug ${line}`)).toEqual({
    status: 1,
    stdout: '',
    stderr: expect.stringContaining(`error: ${message}`),
  });
  await expect(read('ran')).rejects.toThrow('ENOENT');
});

test('each trail of an Err that nothing traced is one flow with a count, and a dropped one is marked', async () => {
  const lines = [
    `import { AsyncResult, Result } from ${JSON.stringify(path.join(dist, 'index.js'))};`,
    "for (let turn = 0; turn < 3; turn++) Result.err('counted').map(String).unwrapOr(0);",
    "Result.err('lost').map(String);",
    "AsyncResult.err('lostLater').map(String);",
    "const { error } = Result.err('read');",
    "if ((await AsyncResult.err('asked').map(String)).isErr);",
    "AsyncResult.err('reported').tapErr(() => {});",
    "Result.err('old').mapErr(() => 'new').error;",
    "Result.err('traced').trace('flow').map(String);",
    "const kept = Result.err('readLater'); setTimeout(() => kept.error, 300);",
  ];
  await writeFiles(folder, { 'app.mjs': lines.join('\n') });
  await twotrack('debug --out report.html --source -- node app.mjs');

  const [, json] = /id="recording">(.*?)<\/script>/.exec(await read('report.html'))!;
  const { flows, excerpts = {} } = JSON.parse(json!) as Recording;
  expect(
    flows
      .map(({ name, count, dropped }) =>
        [name, count, dropped && 'dropped'].filter(Boolean).join(' '),
      )
      .sort(),
  ).toEqual([
    'asked 1',
    'counted 3',
    'flow',
    'lost 1 dropped',
    'lostLater 1 dropped',
    'old 1',
    'read 1',
    'readLater 1',
    'reported 1',
  ]);
  expect(Object.values(excerpts).flatMap((excerpt) => excerpt.lines)).toContain(lines[2]);
});
