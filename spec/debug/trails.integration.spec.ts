import { deepStrictEqual } from 'node:assert';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { beforeAll, describe, expect, test } from '@jest/globals';
import { AsyncResult, Result, type TrailStep } from 'twotrack';
import { recordTrails, trailOf } from 'twotrack/debug';
import { matchers } from 'twotrack/testing';
import { run } from '../support/run.js';

const program = (name: string) => path.join(import.meta.dirname, 'programs', `${name}.ts`);
const node = (...args: string[]) =>
  run(process.execPath, ['--expose-gc', '--import', 'tsx', ...args]);

type Printed = Record<string, unknown> & {
  service: TrailStep[];
  shown: string[];
  bodies: string[];
};

let inNode: Printed;
let underJest: Printed;
beforeAll(async () => {
  const url = JSON.stringify(pathToFileURL(program('trails')));
  const code = `console.log(JSON.stringify((await import(${url})).printed))`;
  inNode = JSON.parse((await node('--input-type=module', '--eval', code)).stdout) as Printed;
  underJest = JSON.parse(JSON.stringify((await import('./programs/trails.js')).printed)) as Printed;
});

test('a trail has the origin, its callers, and each step at its line, also across await', () => {
  const lines = readFileSync(program('service'), 'utf8').split('\n');
  const way = inNode.service.map(({ operation, line }) =>
    `${operation} ${lines[line - 1]?.split('// ')[1] ?? ''}`.trim(),
  );
  expect(way).toEqual([
    'okIf origin',
    'caller reserve',
    'caller basket',
    'caller awaited',
    'map reserve',
    'andThen basket',
    'mapErr replaced',
    'from from',
    'map later',
    'yield* yielded',
    'gen',
    'tapErr handler',
  ]);
  expect(inNode.service[0]).toMatchObject({ file: program('service'), function: 'readStock' });
});

test('each way to make, pass on or replace an Err is named', () => {
  expect(inNode.ways).toEqual({
    none: 'okOr',
    tried: 'try',
    orElse: 'err err orElse',
    all: 'err all',
    collect: 'err collect',
    generator: 'err yield* gen',
    rejected: 'fromPromise mapErr',
    crossing: 'err andThenAsync recover',
    batch: 'err all',
    retried: 'err retry',
    client: 'get',
    traced: 'err map toAsync mapErr',
    ok: '',
  });
});

// Jest has a stack formatter of its own, which renames the frames of the files that it instruments.
test('under Jest a trail has the same places', () => {
  const placesOf = ({ service }: Printed) => service.map(({ file, line }) => `${file}:${line}`);
  expect(placesOf(underJest)).toEqual(placesOf(inNode));
});

describe.each([
  ['in a real process', () => inNode],
  ['under Jest', () => underJest],
])('%s', (_host, tour) => {
  let printed: Printed;
  beforeAll(() => {
    printed = tour();
  });

  test('a shared Err keeps a bounded trail', () => {
    expect(printed.bounded).toBeLessThan(100);
  });

  test('it shows under a printed Err, in what is thrown, in the log and in onError', () => {
    expect(printed.shown).toEqual(
      Array(4).fill(expect.stringMatching(/\nTrail:\n +err .*trails\.ts:\d+/)),
    );
    expect([printed.logged, printed.heard]).toEqual([['err'], [2, 2, 2]]);
  });

  test('it reaches a client only under exposeInternals, and never JSON', () => {
    expect(printed.bodies.map((body) => body.includes('"trail"'))).toEqual([false, false, true]);
    expect(printed.json).toBe('{"err":{"reason":"soldOut"}}');
  });

  test('stopping leaves nothing behind', () => {
    expect(printed.afterStop).toEqual(["Err { error: 'no' }", []]);
  });
});

test.each([
  ["Result.err('no').orThrow()", /Trail:\n +err/],
  ["AsyncResult.ok().map(() => { throw new Error('unseen'); }).map(String)", /unseen/],
  ["AsyncResult.try(() => JSON.parse('{'), () => { throw new Error('unseen'); })", /unseen/],
  ["AsyncResult.from(AsyncResult.ok().map(() => { throw new Error('unseen'); }))", /unseen/],
])('%s still ends the process, and says why', async (code, text) => {
  const { status, stderr } = await node(program('crash'), code);
  expect([status, stderr]).toEqual([1, expect.stringMatching(text)]);
});

test('a trail dies with its Err', async () => {
  const code =
    'const held = new WeakRef(Result.err({}).map(String).error); setTimeout(() => { gc(); console.log(held.deref()); })';
  expect((await node(program('crash'), code)).stdout).toBe('undefined\n');
});

test.each([
  [
    'the earlier Errs of its chain',
    'let kept = Result.err(0).orElse(() => Result.err({})); const held = new WeakRef(kept.error); for (let turn = 0; turn < 3; turn++) kept = kept.orElse(() => Result.err(turn));',
  ],
  [
    'the receivers on its stack',
    'const held = new WeakRef({ fail() { return Result.err(1); } }); const kept = held.deref().fail();',
  ],
])('a trail does not keep %s alive', async (_, code) => {
  const check = 'setTimeout(() => { gc(); console.log(held.deref(), kept.isErr); })';
  expect((await node(program('crash'), code + check)).stdout).toBe('undefined true\n');
});

test('recording changes neither equality, nor identity, nor the order of microtasks', async () => {
  const race = async () => {
    const order: string[] = [];
    const note = (name: string) => () => order.push(name);
    await Promise.all([
      AsyncResult.err(1).map(String).tapErr(note('a')).mapErr(note('b')).then(note('c')),
      Promise.resolve().then(note('1')).then(note('2')).then(note('3')).then(note('4')),
    ]);
    return order;
  };
  const [plain, order] = [Result.err('no'), await race()];
  const stop = recordTrails();
  try {
    const failed = Result.err('no');
    expect(failed.map(String)).toBe(failed);
    expect(trailOf(failed).length).toBeGreaterThan(1);
    deepStrictEqual(failed, plain);
    expect(await race()).toEqual(order);
    expect.extend(matchers);
    expect(() => {
      expect(failed).toBeOk();
    }).toThrow('Trail:');
  } finally {
    stop();
  }
});
