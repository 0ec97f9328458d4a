// What only a process of its own can show of `twotrack debug`: the preload, stdio and signals.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cp, readdir, readFile } from 'node:fs/promises';
import { createServer, type AddressInfo } from 'node:net';
import path from 'node:path';
import { afterAll, afterEach, beforeAll, expect, test } from '@jest/globals';
import { transformSync } from 'esbuild';
import type { Recording } from '../../lib/debug/flow.js';
import { dist } from '../support/built.js';
import { removeFolder, temporaryFolder, writeFiles } from '../support/folders.js';
import { binary, repository } from '../support/run.js';

const esm = "import { Result } from 'twotrack';";
const cjs = "const { Result } = require('twotrack');";
const flow = (name: string) => `Result.ok(1).trace('${name}').map(String);`;
const waits = "console.log('ready'); setTimeout(() => {}, 60_000);";

/** Its lines move when it is compiled. */
const typed = `${esm}
interface Erased {
  field: number;
}
Result.gen('mapped', function* () {
  yield* Result.err('no');
});`;

let root: string;
let project: string;
let runs = 0;
const groups = new Set<number>();

beforeAll(async () => {
  root = await temporaryFolder();
  project = path.join(root, "Ada's new project");
  const installed = path.join(project, 'node_modules/twotrack');
  await cp(dist, path.join(installed, 'dist'), { recursive: true });
  await cp(path.join(repository, 'package.json'), path.join(installed, 'package.json'));
  await writeFiles(project, {
    'package.json': { scripts: { start: 'node app.mjs', wait: 'node waits.mjs' } },
    'temporary/.keep': '',
    'app.mjs': esm + flow('app'),
    'app.cjs': cjs + flow('app'),
    'app.ts': `${esm} const _typed: number = 1; ${flow('app')}`,
    'compiled.mjs': transformSync(typed, {
      loader: 'ts',
      sourcemap: 'inline',
      sourcefile: 'typed.ts',
    }).code,
    'waits.mjs': esm + flow('app') + waits,
    'set up.cjs': "console.log('set up');",
    'family.cjs': `${cjs} ${flow('parent')}
      require('node:child_process').fork('app.mjs').on('exit', () => {
        new (require('node:worker_threads').Worker)('./app.cjs');
      });`,
  });
});

afterEach(() => {
  for (const group of groups) process.kill(-group, 'SIGKILL');
  groups.clear();
});

afterAll(() => removeFolder(root));

/** Starts the command in a process group of its own, as a shell does. */
function start(args: string[], variables = {}) {
  const bin = 'node_modules/twotrack/dist/bin.js';
  const env = {
    ...process.env,
    TMPDIR: path.join(project, 'temporary'),
    TSX_DISABLE_CACHE: '1',
    npm_config_update_notifier: 'false',
    ...variables,
  };
  const child = spawn('node', [bin, 'debug', ...args], { cwd: project, env, detached: true });
  const pid = child.pid!;
  groups.add(pid);
  const output = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr'] as const)
    child[name].on('data', (chunk) => (output[name] += String(chunk)));

  return {
    child,
    pid,
    printed: async (name: keyof typeof output, pattern: RegExp) => {
      while (!pattern.test(output[name])) await once(child[name], 'data');
      return pattern.exec(output[name])![0];
    },
    ended: once(child, 'close').then(([code, signal]: unknown[]) => {
      groups.delete(pid);
      return { status: code ?? signal, ...output };
    }),
  };
}

/** Runs a command with `--out`, and reads the names of the report's flows. */
function record(command: string[], variables = {}) {
  const out = `new reports/${++runs}.html`;
  const started = start(['--out', out, '--', ...command], variables);
  const ended = started.ended.then(async (outcome) => {
    const html = await readFile(path.join(project, out), 'utf8');
    const { flows } = JSON.parse(/id="recording">(.*?)<\/script>/.exec(html)![1]!) as Recording;
    return { ...outcome, names: flows.map(({ name }) => name) };
  });
  return { ...started, ended };
}

const evaluate = (code: string) => ['node', '-e', cjs + code];

test.each([
  ['an ES module', ['node', 'app.mjs']],
  ['CommonJS', ['node', 'app.cjs']],
  ['tsx', [binary('tsx'), 'app.ts']],
  ['npm', ['npm', 'start']],
])('records %s, in a path with spaces', async (_, command) => {
  const outcome = await record(command).ended;

  expect(outcome).toMatchObject({ status: 0, names: ['app'] });
  expect(outcome.stderr).toMatch(/^Flows: http:\/\/127\.0\.0\.1:\d+\/\n.*Wrote 1 flow to/s);
  expect(outcome.stderr).not.toContain('map(String)');
  expect(await readdir(path.join(project, 'temporary'))).not.toContainEqual(
    expect.stringContaining('twotrack'),
  );
});

test('with no page opened and no --out, the flows are printed, at their places in the source', async () => {
  const { status, stdout, stderr } = await start(['--', 'node', 'compiled.mjs']).ended;

  expect([status, stdout]).toEqual([0, '']);
  expect(stderr).toMatch(/^mapped {2}failed .* typed\.ts:5$/m);
  expect(stderr).toMatch(/yield\* .*"no" {2}typed\.ts:6\n\nRecorded 1 flow\. To keep/);
});

test('source maps can be turned off', async () => {
  const variables = { NODE_OPTIONS: '--no-enable-source-maps' };
  const { stderr } = await start(['--', 'node', 'compiled.mjs'], variables).ended;

  expect(stderr).toMatch(/"no" {2}compiled\.mjs:3$/m);
});

test('child processes and worker threads are in the same report', async () => {
  expect((await record(['node', 'family.cjs']).ended).names).toEqual(['parent', 'app', 'app']);
});

test('the program keeps its NODE_OPTIONS, arguments, input and output', async () => {
  const code = 'console.log(process.argv.slice(1).join()); process.stdin.pipe(process.stdout);';
  const { child, ended } = record([...evaluate(code), '--', '--help', 'a b'], {
    NODE_OPTIONS: '--require "./set up.cjs"',
  });
  child.stdin.end('input');

  // The command is a Node process too.
  expect(await ended).toMatchObject({
    stdout: 'set up\nset up\n--help,a b\ninput',
    stderr: expect.stringContaining('No flow was recorded'),
  });
});

test.each(['SIGINT', 'SIGTERM', 'SIGHUP'] as const)('passes %s on, and back', async (signal) => {
  const { child, printed, ended } = record(['node', 'waits.mjs']);
  await printed('stdout', /ready/);
  child.kill(signal);

  expect(await ended).toMatchObject({ status: signal, names: ['app'] });
});

test.each([
  ['node', ['node', 'waits.mjs']],
  ['tsx', [binary('tsx'), 'waits.mjs']],
  ['npm', ['npm', 'run', 'wait']],
])('Ctrl-C ends %s, and the report has the last flow', async (_, command) => {
  const { pid, printed, ended } = record(command);
  await printed('stdout', /ready/);
  process.kill(-pid, 'SIGINT');

  const { status, names } = await ended;
  expect(['SIGINT', 130]).toContain(status);
  expect(names).toEqual(['app']);
});

test('a program that handles a signal ends in its own time', async () => {
  const { child, printed, ended } = record(
    evaluate(`
      process.once('SIGTERM', () => setTimeout(() => { ${flow('last')} process.exit(3); }, 20));
      ${flow('first')} ${waits}`),
  );
  await printed('stdout', /ready/);
  child.kill();

  expect(await ended).toMatchObject({ status: 3, names: ['first', 'last'] });
});

test('--port serves the page before the first flow, and flows as they come', async () => {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const port = String((server.address() as AddressInfo).port);
  const args = [
    '--port',
    port,
    '--',
    ...evaluate(`process.stdin.on('data', () => { ${flow('live')} })`),
  ];
  await once(server.close(), 'close');

  const { child, printed, ended } = start(args);
  const url = await printed('stderr', /http:\S+/);
  expect(url).toBe(`http://127.0.0.1:${port}/`);
  const events = (await fetch(`${url}events`)).body!.pipeThrough(new TextDecoderStream());
  child.stdin.write('go');
  let received = '';
  for await (const text of events) if ((received += text).includes('"name":"live"')) break;
  child.stdin.end();

  expect(received).toContain('"name":"live"');
  // The page has shown the flow, so it is not printed.
  expect(await ended).toMatchObject({
    status: 0,
    stderr: `Flows: ${url}\nRecorded 1 flow. To keep them, add --out report.html.\n`,
  });
});
