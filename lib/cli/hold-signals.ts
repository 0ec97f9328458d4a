import { setImmediate } from 'node:timers/promises';

const SIGNALS: readonly NodeJS.Signals[] = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT'];

/**
 * Runs `work`, and delays until its end a signal that would have ended the process. `work` can call
 * `throwIfInterrupted` where it is able to stop. A signal that has a listener is left to that listener.
 */
export async function holdingSignals(
  work: (throwIfInterrupted: () => Promise<void>) => Promise<void>,
): Promise<void> {
  const held = SIGNALS.filter((signal) => process.listenerCount(signal) === 0);
  let received: NodeJS.Signals | undefined;
  const hold = (signal: NodeJS.Signals): void => {
    received ??= signal;
  };

  for (const signal of held) process.on(signal, hold);
  try {
    await work(async () => {
      await deliverSignals();
      if (received) throw new Error(`Interrupted by ${received}.`);
    });
  } finally {
    await deliverSignals();
    for (const signal of held) process.off(signal, hold);
    if (received) process.kill(process.pid, received);
  }
}

/** Listeners are called when the event loop polls, which it is sure to do between two immediates. */
async function deliverSignals(): Promise<void> {
  await setImmediate();
  await setImmediate();
}
