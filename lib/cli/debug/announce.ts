import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { isMainThread } from 'node:worker_threads';
import { tryInternal } from '../../core/internal.js';
import { ignore } from '../../support/ignore.js';
import { STARTED } from './handover.js';

/** Tells the command that this process has started, so that the command can detect restarts. */
export function announceStart(folder: string): void {
  // The parent process of `node --watch` only restarts the program.
  const isWatcher = process.execArgv.some((option) => /^--watch(-path|=|$)/.test(option));
  if (!isMainThread || isWatcher) return;
  const name = `${process.pid}-${process.ppid}-${Math.round(performance.timeOrigin)}${STARTED}`;
  void tryInternal(() => {
    writeFileSync(path.join(folder, name), '');
  }, ignore);
}
