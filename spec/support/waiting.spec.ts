import { getEventListeners } from 'node:events';
import { describe, expect, it, jest } from '@jest/globals';
import { onRejection } from '../../lib/support/thenable.js';
import { watchAbort, whenUnwatched } from '../../lib/support/watch-abort.js';

describe('onRejection', () => {
  it("handles a native promise's rejection", async () => {
    const error = new Error('broken');
    const reason = new Promise((resolve) => {
      onRejection(Promise.reject(error), resolve);
    });
    expect(await reason).toBe(error);
  });

  it('runs no other thenable', () => {
    const then = jest.fn();
    for (const value of [{ then }, null, 1]) onRejection(value, then);
    expect(then).not.toHaveBeenCalled();
  });
});

describe('watchAbort', () => {
  it('tells those that still watch through one listener, which goes with the last', () => {
    const controller = new AbortController();
    const { signal } = controller;
    const [early, late] = [jest.fn(), jest.fn()];
    const [stopEarly, stopLate] = [watchAbort(signal, early), watchAbort(signal, late)];
    expect(getEventListeners(signal, 'abort')).toHaveLength(1);

    stopEarly();
    controller.abort();
    stopLate();
    expect([early.mock.calls, late.mock.calls]).toEqual([[], [[signal]]]);
    expect(getEventListeners(signal, 'abort')).toEqual([]);
  });

  it('can be stopped without a signal', () => {
    expect(watchAbort(undefined, jest.fn())).not.toThrow();
  });
});

it('whenUnwatched waits for the last watcher to stop', () => {
  const { signal } = new AbortController();
  const callback = jest.fn();
  const [stopEarly, stopLate] = [watchAbort(signal, jest.fn()), watchAbort(signal, jest.fn())];
  whenUnwatched(signal, callback);
  stopEarly();
  expect(callback).not.toHaveBeenCalled();
  stopLate();
  expect(callback).toHaveBeenCalledTimes(1);
});
