import { ignore } from './ignore.js';
import { watchAbort } from './watch-abort.js';

/** `setTimeout` fires at once when given more than this. */
const LONGEST_TIMER = 2 ** 31 - 1;

/** Calls back after any delay, however long, unless the returned function is called first. */
export function startTimer(milliseconds: number, onElapsed: () => void): () => void {
  if (milliseconds === Infinity) return ignore;
  let timer: ReturnType<typeof setTimeout>;
  const wait = (remaining: number): void => {
    timer =
      remaining > LONGEST_TIMER
        ? setTimeout(wait, LONGEST_TIMER, remaining - LONGEST_TIMER)
        : setTimeout(onElapsed, remaining);
  };
  wait(milliseconds);
  return () => {
    clearTimeout(timer);
  };
}

/** Waits for the delay or for the signal to abort, whichever comes first. */
export function sleep(milliseconds: number, signal: AbortSignal): Promise<void> {
  return new Promise((resolve) => {
    const finish = (): void => {
      stopTimer();
      stopWatching();
      resolve();
    };
    const stopTimer = startTimer(milliseconds, finish);
    const stopWatching = watchAbort(signal, finish);
    if (signal.aborted) finish();
  });
}
