import { setTimeout as sleep } from 'node:timers/promises';
import { runInNewContext } from 'node:vm';
import { afterEach, beforeEach, expect, jest, test } from '@jest/globals';
import { context, propagation, SpanStatusCode } from '@opentelemetry/api';
import { AsyncLocalStorageContextManager } from '@opentelemetry/context-async-hooks';
import {
  BasicTracerProvider,
  InMemorySpanExporter,
  SimpleSpanProcessor,
} from '@opentelemetry/sdk-trace-base';
import { AsyncResult, Fault, Result } from 'twotrack';
import { traceToOpenTelemetry } from 'twotrack/debug';

class Declined extends Fault.define('Declined') {}

const exporter = new InMemorySpanExporter();
const processor = new SimpleSpanProcessor(exporter);
const started = jest.spyOn(processor, 'onStart');
const tracer = new BasicTracerProvider({ spanProcessors: [processor] }).getTracer('spec');
let stop: () => void;

beforeEach(() => {
  exporter.reset();
  started.mockClear();
  context.setGlobalContextManager(new AsyncLocalStorageContextManager().enable());
  stop = traceToOpenTelemetry(tracer);
});

afterEach(() => {
  stop();
  context.disable();
  expect(exporter.getFinishedSpans().length).toBe(started.mock.calls.length);
});

const spanNamed = (name: string) => exporter.getFinishedSpans().find((span) => span.name === name)!;

/** Each span as the path to it, once idle flows have ended by themselves. */
async function paths(): Promise<string[]> {
  await sleep(5);
  const spans = exporter.getFinishedSpans();
  const pathOf = ({ name, parentSpanContext }: (typeof spans)[number]): string => {
    const parent = spans.find((span) => span.spanContext().spanId === parentSpanContext?.spanId);
    return parent ? `${pathOf(parent)} > ${name}` : name;
  };
  return spans.map(pathOf).sort();
}

const double = (value: number) => value * 2;
const decline = (): Result<number, Declined> => Result.err(new Declined('No funds'));

async function query(value: number) {
  await sleep(1);
  tracer.startSpan('SELECT').end();
  return Result.ok(value);
}

test('a flow is under the active span, its steps under it, and their spans under them', async () => {
  await tracer.startActiveSpan('request', async (span) => {
    await Result.ok(1).trace('pay').map(double).andThenAsync(query);
    tracer.startSpan('after').end();
    span.end();
  });

  expect(await paths()).toEqual([
    'request',
    'request > after',
    'request > pay',
    'request > pay > andThenAsync query',
    'request > pay > andThenAsync query > SELECT',
    'request > pay > map double',
  ]);
  expect(spanNamed('pay').status).toEqual({ code: SpanStatusCode.UNSET });
  expect(spanNamed('map double').attributes).toEqual({
    'twotrack.operation': 'map',
    'twotrack.track': 'ok',
    'code.file.path': expect.stringContaining('open-telemetry.spec.ts'),
    'code.line.number': expect.any(Number),
  });
});

test('concurrent flows, inner flows and generators keep their own spans', async () => {
  const inner = () => Result.ok(1).trace('inner').map(double);
  await Promise.all([
    AsyncResult.ok(1).trace('a').andThen(query).andThen(inner),
    AsyncResult.gen('b', async function* () {
      return yield* await query(1);
    }),
  ]);

  expect(await paths()).toEqual([
    'a',
    'a > andThen inner',
    'a > andThen inner > inner',
    'a > andThen inner > inner > map double',
    'a > andThen query',
    'a > andThen query > SELECT',
    'b',
    'b > SELECT',
    'b > yield*',
  ]);
});

test('the failing step and its flow have the error, and a skipped step has none', () => {
  Result.ok(1).trace('pay').andThen(decline).map(double);
  stop();

  for (const name of ['pay', 'andThen decline']) {
    expect(spanNamed(name).status).toEqual({ code: SpanStatusCode.ERROR, message: 'No funds' });
    expect(spanNamed(name).attributes['error.type']).toBe('Declined');
  }
  expect(spanNamed('map double').status.code).toBe(SpanStatusCode.UNSET);
  expect(spanNamed('map double').attributes['twotrack.track']).toBe('skipped');
});

test('an error that is handled, even after an await, does not fail the flow', async () => {
  (await AsyncResult.ok(1).trace('pay').andThen(decline)).unwrapOr(0);
  await paths();

  expect(spanNamed('pay').attributes['twotrack.status']).toBe('handled');
  expect(spanNamed('pay').status.code).toBe(SpanStatusCode.UNSET);
  expect(spanNamed('unwrapOr').status.code).toBe(SpanStatusCode.UNSET);
});

test('an orElse that fails again gives the flow its error', () => {
  Result.err('first').trace('pay').orElse(decline);
  stop();

  expect(spanNamed('pay').attributes['error.type']).toBe('Declined');
});

test('a throw goes on, and fails the spans', async () => {
  const bug = new RangeError('bug');
  const chain = AsyncResult.ok(1)
    .trace('pay')
    .map(() => Promise.reject(bug));
  await expect(chain.toPromise()).rejects.toBe(bug);
  await paths();

  expect(spanNamed('map').attributes['twotrack.track']).toBe('threw');
  expect(spanNamed('pay').attributes['error.type']).toBe('RangeError');
});

const revoked = Proxy.revocable({}, {});
revoked.revoke();

test.each<[string, string, () => unknown]>([
  ['a word', 'banned', () => 'banned'],
  ['a sentence', '_OTHER', () => 'User 7 is banned'],
  ['an object with a code', 'E42', () => ({ code: 'E42' })],
  ['an object with a name', '_OTHER', () => ({ name: 'Ada' })],
  ['a getter', '_OTHER', () => Object.defineProperty({}, 'code', { get: () => 'called' })],
  ['a revoked proxy', '_OTHER', () => revoked.proxy],
  ['an aborted signal', 'AbortError', () => new DOMException('Stopped', 'AbortError')],
  ['an error of another realm', 'RangeError', (): unknown => runInNewContext('new RangeError()')],
  ['null', '_OTHER', () => null],
])('%s has the type %s', (_, type, error) => {
  Result.err(error()).trace('pay');
  stop();

  expect(spanNamed('pay').attributes['error.type']).toBe(type);
});

test.each([
  [undefined, '/in?token=[Redacted]&pin=2'],
  [['pin'], '/in?token=[Redacted]&pin=[Redacted]'],
  [false as const, '/in?token=1&pin=2'],
])('with redact %j, a name and a message are sent as %s', (redact, sent) => {
  const url = '/in?token=1&pin=2';
  stop();
  stop = traceToOpenTelemetry(tracer, { redact });
  Result.ok()
    .trace(url)
    .andThen(() => Result.err(new Declined(url)));
  stop();

  expect(exporter.getFinishedSpans().map(({ name, status }) => [name, status.message])).toEqual([
    ['andThen', sent],
    [sent, sent],
  ]);
});

test('a callback keeps its baggage', () => {
  const baggage = propagation.createBaggage({ tenant: { value: 'a' } });
  const seen = context.with(propagation.setBaggage(context.active(), baggage), () =>
    Result.ok().trace('pay').map(propagation.getActiveBaggage),
  );

  expect(seen.value).toBe(baggage);
});

test('steps are under their flow without a context manager, and after it has ended', async () => {
  context.disable();
  const result = Result.ok(1).trace('pay');
  expect(await paths()).toEqual(['pay']);
  result.map(double);

  expect(await paths()).toEqual(['pay', 'pay > map double']);
});

test('stopping ends open spans, and starts no more', async () => {
  const chain = AsyncResult.ok(1)
    .trace('slow')
    .tap(() => {
      stop();
    })
    .map(double);
  expect((await chain).value).toBe(2);
  Result.ok(1).trace('later');

  expect(await paths()).toEqual(['slow', 'slow > tap']);
  expect(spanNamed('slow').attributes['twotrack.status']).toBe('active');
});

test('abandoned flows are ended beyond 10,000 open spans', () => {
  for (let index = 0; index <= 10_000; index++) void AsyncResult.ok().trace(`flow ${index}`);

  expect(exporter.getFinishedSpans().map(({ name }) => name)).toEqual(['flow 0']);
});

test('anything but a tracer is refused', () => {
  expect(() => traceToOpenTelemetry({} as never)).toThrow('Expected a tracer');
});

test('several errors, a caught exception and a throw are told as the conventions say', async () => {
  const bug = () => {
    throw new RangeError('token=abc is too large');
  };
  void Result.err([new Declined('One'), new Declined('Two')]).trace('list');
  void Result.ok().trace('caught').mapTry(bug);
  expect(() => Result.ok().trace('thrown').map(bug)).toThrow();
  await paths();

  expect(spanNamed('list')).toMatchObject({
    attributes: { 'error.type': 'Declined' },
    status: { message: 'One; Two' },
  });
  expect(spanNamed('caught').status.message).toBe(
    'Unexpected exception: token=[Redacted] is too large',
  );
  const attributes = {
    'exception.type': 'RangeError',
    'exception.message': 'token=[Redacted] is too large',
    'exception.stacktrace': expect.stringMatching(/^RangeError: token=\[Redacted].*\n +at /),
  };
  for (const name of ['mapTry bug', 'map bug'])
    expect(spanNamed(name).events).toMatchObject([{ name: 'exception', attributes }]);
});
