import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { expect, test } from '@jest/globals';
import { NotFoundError, Result } from 'twotrack';
import { namesIn, record } from './fixtures.js';

setFlagsFromString('--expose-gc');
const gc = runInNewContext('gc') as () => void;

/** A WeakRef holds its target until the end of the current task. */
async function collect() {
  await new Promise((resolve) => setTimeout(resolve));
  gc();
}

const never = () => new Promise(() => undefined);

test('the last 100 flows are kept', () => {
  const recorder = record();
  for (let index = 1; index <= 150; index++) Result.ok(index).trace(`${index}`);
  expect(namesIn(recorder)).toEqual(Array.from({ length: 100 }, (_, index) => `${index + 51}`));
});

test('abandoned flows are capped, and push no finished one out', () => {
  const recorder = record({ maxFlows: 2 });
  Result.ok(1).trace('done');
  for (const name of 'abcde') void Result.ok(1).trace(name).mapAsync(never);
  expect(namesIn(recorder)).toEqual(['done', 'd', 'e']);
});

test('a slow flow that was pushed out returns whole', async () => {
  const recorder = record({ maxFlows: 1 });
  const slow = Result.ok(1).trace('slow').map(String).mapAsync(Number);
  void Result.ok(1).trace('stuck').mapAsync(never);
  expect(namesIn(recorder)).toEqual(['stuck']);
  await slow;
  expect(recorder.flows[0]).toMatchObject({ name: 'slow', steps: [{ id: 1 }, { id: 2 }] });
});

test('steps past the limit are counted, and still decide the status', () => {
  const recorder = record({ maxSteps: 2 });
  Result.ok(1).trace('long').map(String).map(Number).map(String).ensure(Number.isNaN, 'no');
  expect(recorder.flows).toMatchObject([
    { status: 'failed', steps: [{ id: 1 }, { id: 2 }, { id: 4 }], omittedSteps: 1 },
  ]);
});

test('past the limit, only the latest step that left the success track is kept', () => {
  const recorder = record({ maxSteps: 1 });
  Result.ok(1)
    .trace('long')
    .map(String)
    .andThen(() => Result.err('first'))
    .orElse(() => Result.ok(2))
    .andThen(() => Result.err('second'))
    .map(String)
    .mapErr(String);
  expect(recorder.flows).toMatchObject([
    { steps: [{ id: 1 }, { id: 4, snapshot: 'second' }], omittedSteps: 4 },
  ]);
  expect(recorder.toText({ color: false })).toMatch(/map\(String\).*4 more steps.*✖.*"second"/s);
});

test('no value, error or callback is kept', async () => {
  const recorder = record();
  const references = (() => {
    const value = { nested: [{}] };
    const fault = new NotFoundError('Gone', { cause: value });
    const fail = () => Result.err(fault);
    Result.ok(value).trace('flow').andThen(fail);
    return [value, value.nested, fault, fail].map((target) => new WeakRef(target));
  })();
  await collect();
  expect(references.filter((reference) => reference.deref())).toEqual([]);
  expect(recorder.flows[0]?.steps).toHaveLength(1);
});

test('a dropped flow is freed although the program keeps its Result', async () => {
  const recorder = record({ maxFlows: 1 });
  const kept = Result.ok(1).trace('kept').map(String);
  const step = new WeakRef(recorder.flows[0]!.steps[0]!);
  Result.ok(2).trace('next');
  await collect();
  expect(step.deref()).toBeUndefined();
  expect(kept.map(Number).unwrap()).toBe(1);
  expect(namesIn(recorder)).toEqual(['next']);
});

test('a piece of a long text does not keep the whole alive', async () => {
  const recorder = record();
  await collect();
  const before = process.memoryUsage().heapUsed;
  for (let index = 0; index < 50; index++) {
    const text = `${index}`.padEnd(1_000_000, 'x');
    Result.ok([text, text.slice(0, 50)]).trace(text);
  }
  await collect();
  expect(process.memoryUsage().heapUsed - before).toBeLessThan(10_000_000);
  expect(recorder.flows).toHaveLength(50);
});
