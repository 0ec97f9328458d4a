// Clear and Pause reach the recorded processes through a log in the handover folder. A process reads
// the log before it saves and compares times, so it needs no polling and misses no short pause.
import { appendFileSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { tryInternal } from '../../core/internal.js';
import { now, type Controls, type ViewerCommand } from '../../debug/internal.js';
import { ignore } from '../../support/ignore.js';

const LOG = 'controls.log';

/** A log that cannot be written must not end the command, which the program needs as its parent. */
export function logControl(folder: string, command: ViewerCommand): void {
  void tryInternal(() => {
    appendFileSync(path.join(folder, LOG), `${command} ${Date.now()}\n`);
  }, ignore);
}

export function readControls(folder: string): Controls {
  const { value = '' } = tryInternal(() => readFileSync(path.join(folder, LOG), 'utf8'), ignore);
  // Flows are timed by the process's own clock, which falls behind while the machine sleeps.
  const drift = Date.now() - now();
  const entries = [...value.matchAll(/(\w+) (\d+)\n/g)].map(([, command, time]) => ({
    command,
    time: Number(time) - drift,
  }));
  const clears = entries.filter(({ command }) => command === 'clear');
  const switches = entries.filter(({ command }) => command !== 'clear').reverse();
  return {
    clears: clears.length,
    // The log has whole milliseconds. A flow in the millisecond of a command follows the command.
    isRecorded: (start) =>
      clears.every(({ time }) => time <= start + 1) &&
      switches.find(({ time }) => time <= start + 1)?.command !== 'pause',
  };
}
