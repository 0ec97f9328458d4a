import { getEventListeners } from 'node:events';
import { afterEach, beforeEach, expect, jest } from '@jest/globals';

/** Runs each test of the file on a fake clock, and fails it if it leaves a timer behind. */
export function useFakeClock() {
  beforeEach(() => {
    jest.useFakeTimers({ now: 0 });
  });
  afterEach(() => {
    const left = jest.getTimerCount();
    jest.useRealTimers();
    jest.restoreAllMocks();
    expect(left).toBe(0);
  });
}

/** Lets all the time pass that the work needs. */
export async function finished<T>(work: PromiseLike<T>): Promise<T> {
  await jest.runAllTimersAsync();
  return work;
}

export const never = () => new Promise<never>(() => undefined);

export const listenersOn = (signal: AbortSignal) => getEventListeners(signal, 'abort').length;
