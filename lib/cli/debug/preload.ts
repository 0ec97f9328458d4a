// `twotrack debug` has every Node process below it require this file. One without a flow or an Err,
// such as npm, writes no recording and gets no signal handler.
import { renameSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { setTimeout } from 'node:timers';
import { tryInternal } from '../../core/internal.js';
import { startRecording, type Flow } from '../../debug/index.js';
import { recordingOf, TrailGroups } from '../../debug/internal.js';
import { ignore } from '../../support/ignore.js';
import { announceStart } from './announce.js';
import { readControls } from './controls.js';
import {
  ENDING_SIGNALS,
  FOLDER_VARIABLE,
  INTERVAL,
  PENDING,
  READY,
  REPORT_VARIABLE,
} from './handover.js';

/** As many as the page keeps. */
const MAX_FLOWS = 200;

const folder = process.env[FOLDER_VARIABLE];
if (folder) record(folder, Boolean(process.env[REPORT_VARIABLE]));

function record(folder: string, isReported: boolean): void {
  announceStart(folder);
  // Worker threads share a process id.
  const file = path.join(folder, `${process.pid}-${Math.random().toString(36).slice(2)}`);
  const recorder = startRecording({ maxFlows: MAX_FLOWS });
  let isSaved = true;
  let isExiting = false;

  function latestFlows(): Flow[] {
    const controls = readControls(folder);
    return [...recorder.flows.filter(({ start }) => controls.isRecorded(start)), ...groups.flows()]
      .sort((one, other) => one.start - other.start)
      .slice(-MAX_FLOWS);
  }

  function save(): void {
    if (isSaved) return;
    isSaved = true;
    try {
      writeFileSync(file + PENDING, JSON.stringify(recordingOf(latestFlows())));
      renameSync(file + PENDING, file + READY);
    } catch {
      // The process has outlived the command, or the disk is full. Neither is the program's fault.
    }
  }

  let watchesSignals = !isReported;
  function onChange(): void {
    if (!isSaved) return;
    isSaved = false;
    if (isExiting) {
      save();
    } else {
      setTimeout(save, INTERVAL).unref();
      void tryInternal(() => {
        writeFileSync(file + PENDING, '');
      }, ignore);
    }
    if (watchesSignals) return;
    watchesSignals = true;
    for (const signal of ENDING_SIGNALS) beforeSignal(signal, save);
  }

  const groups = new TrailGroups(MAX_FLOWS, () => readControls(folder), onChange);
  recorder.subscribe(onChange);
  process.on('exit', () => {
    isExiting = true;
    save();
  });
}

/** Acts first on a signal and steps aside, so that it does what it would have done. */
function beforeSignal(signal: NodeJS.Signals, act: () => void): void {
  process.prependListener(signal, function listener() {
    act();
    process.off(signal, listener);
    if (process.listenerCount(signal) === 0) process.kill(process.pid, signal);
  });
}
