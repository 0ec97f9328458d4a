import { expect, test } from '@jest/globals';
import { AsyncResult, Result } from 'twotrack';
import { startRecording, type Flow } from 'twotrack/debug';
import { namesIn, record } from './fixtures.js';

const later = () => new Promise((resolve) => setTimeout(resolve));

test('a flow is active until its async steps end, and what was read before stays as it was', async () => {
  const recorder = record();
  const pending = Result.ok(1).trace('slow').mapAsync(later);
  const [before] = recorder.flows;
  expect(recorder.flows[0]).toBe(before);
  await pending;
  expect(before).toMatchObject({ status: 'active', steps: [] });
  expect(recorder.flows).toMatchObject([{ status: 'success', steps: [{ track: 'ok' }] }]);
});

test('steps stand in the order in which they began, and lie within their flow', async () => {
  const recorder = record();
  const start = AsyncResult.from(Result.ok(1)).trace('fork');
  await Promise.all([start.map(later), start.map(String)]);
  const { steps, duration } = recorder.flows[0]!;
  expect(steps.map(({ callback }) => callback)).toEqual(['later', 'String']);
  expect(steps[0]!.duration).toBeGreaterThan(0);
  for (const step of steps) expect(step.offset + step.duration).toBeLessThan(duration + 0.01);
});

test('a value is recorded as it was when its step ended', () => {
  const recorder = record();
  const trail = ['a'];
  Result.ok(trail)
    .trace('mutation')
    .tap(() => trail.push('b'));
  trail.push('c');
  expect(recorder.flows).toMatchObject([
    { origin: { snapshot: ['a'] }, steps: [{ snapshot: ['a', 'b'] }] },
  ]);
});

test('a pause passes over new flows and finishes those under way', () => {
  const recorder = record();
  const early = Result.ok(1).trace('early');
  recorder.pause();
  const plain = Result.ok(2);
  expect(plain.trace('paused')).toBe(plain);
  early.map(String);
  expect(recorder.isPaused).toBe(true);
  recorder.resume();
  Result.ok(3).trace('resumed');
  expect(recorder.isPaused).toBe(false);
  expect(namesIn(recorder)).toEqual(['early', 'resumed']);
  expect(recorder.flows[0]?.steps).toHaveLength(1);
});

test('cleared flows do not come back', async () => {
  const recorder = record({ maxFlows: 1 });
  const pending = ['one', 'two'].map((name) => Result.ok(1).trace(name).mapAsync(later));
  recorder.clear();
  await Promise.all(pending);
  Result.ok(1).trace('after');
  expect(namesIn(recorder)).toEqual(['after']);
});

test('a stopped recorder stays as it stood, while another goes on', () => {
  const [stopped, running] = [record(), record()];
  const result = Result.ok(1).trace('first');
  stopped.stop();
  stopped.resume();
  result.map(String).trace('second');
  expect(stopped.flows).toMatchObject([{ name: 'first', steps: [] }]);
  expect(running.flows).toMatchObject([{ steps: [{ id: 1 }] }, { name: 'second' }]);
});

test('a listener hears of each change until it unsubscribes', () => {
  const heard: Flow[] = [];
  const unsubscribe = record().subscribe((flow) => heard.push(flow));
  const result = Result.err('no').trace('flow');
  result.unwrapOr(0);
  unsubscribe();
  result.map(String);
  expect(heard.map(({ status, steps }) => `${status} ${steps.length}`)).toEqual([
    'active 0',
    'failed 0',
    'active 0',
    'handled 1',
  ]);
});

test('a listener that throws or rejects affects neither the program nor the others', async () => {
  const recorder = record();
  let unhandled = 0;
  const statuses: string[] = [];
  recorder.subscribe(() => {
    throw new Error('thrown');
  });
  recorder.subscribe(() => {
    unhandled++;
    return { then: (_: unknown, onReject?: unknown) => onReject && unhandled-- };
  });
  recorder.subscribe(() => Promise.reject(new Error('rejected')));
  recorder.subscribe(({ status }) => statuses.push(status));
  expect(Result.ok(1).trace('flow').map(String).unwrap()).toBe('1');
  await later();
  expect(unhandled).toBe(0);
  expect(statuses.at(-1)).toBe('success');
});

test('a listener may run traced code', () => {
  const recorder = record();
  recorder.subscribe((flow) => Result.ok(flow).trace('listener').map(String));
  Result.ok(1).trace('program');
  expect(namesIn(recorder)).toEqual(['program']);
});

test.each([
  [{ maxFlows: 0 }, 'Expected maxFlows to be a positive integer, got 0'],
  [{ maxFlows: Infinity }, 'Expected maxFlows to be a positive integer, got Infinity'],
  [{ maxSteps: '5' }, 'Expected maxSteps to be a positive integer, got "5"'],
  [{ redact: 'pin' }, 'Expected redact to be false or an array of key names and patterns'],
  [{ redact: [''] }, 'got [""]'],
])('%j is refused, and nothing records', (options, message) => {
  expect(() => startRecording(options as never)).toThrow(message);
  const plain = Result.ok(1);
  expect(plain.trace('flow')).toBe(plain);
});

test('a listener must be a function', () => {
  expect(() => record().subscribe(undefined as never)).toThrow('Expected a function');
});

test('a listener that another has just removed hears no more', () => {
  const recorder = record();
  const heard: string[] = [];
  recorder.subscribe(() => {
    heard.push('first');
    unsubscribe();
  });
  const unsubscribe = recorder.subscribe(() => heard.push('second'));
  Result.ok(1).trace('a');
  expect(new Set(heard)).toEqual(new Set(['first']));
});
