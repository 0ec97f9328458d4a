import { afterEach, describe, expect, it } from '@jest/globals';
import { AsyncResult, Result } from 'twotrack';
import { tracing } from '../../lib/core/tracer.js';
import { err, ok, untyped } from './fixtures.js';

/** Installs a tracer, as `twotrack/debug` does, and gives what it hears. */
function listen() {
  const heard: unknown[] = [];
  tracing.tracer = {
    trace: (source, name) => ({ source, name }),
    generate(name, begin, drive) {
      heard.push(name);
      return drive(begin);
    },
    yielded: (source) => heard.push(source),
  };
  return heard;
}

afterEach(() => {
  tracing.tracer = undefined;
});

describe.each<[string, Result<number, string>]>([
  ['an Ok', ok(1)],
  ['an Err', err('no')],
  ['an AsyncResult', untyped(AsyncResult.ok(1))],
])('trace on %s', (_name, source) => {
  it('gives its receiver while nothing records', () => {
    expect(source.trace('checkout')).toBe(source);
  });

  it("gives the tracer's variant while something does", () => {
    listen();
    expect(source.trace('checkout')).toEqual({ source, name: 'checkout' });
  });
});

describe.each<[string, typeof Result]>([
  ['Result', Result],
  ['AsyncResult', untyped(AsyncResult)],
])('a named generator of %s', (_kind, { gen }) => {
  const [success, failure] = [ok(1), err('no')];
  const run = () =>
    Promise.resolve(
      gen('checkout', function* () {
        return (yield* success) + (yield* failure);
      }),
    );

  it('runs like any other while nothing records', async () => {
    expect(await run()).toBe(failure);
  });

  it('tells the tracer its name and each yield*, and runs once', async () => {
    const heard = listen();
    expect(await run()).toBe(failure);
    expect(heard).toEqual(['checkout', success, failure]);
  });
});
