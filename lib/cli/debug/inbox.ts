import { mkdtempSync, readdirSync, readFileSync, renameSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { Result } from '../../core/index.js';
import type { Recording } from '../../debug/index.js';
import type { ViewerCommand } from '../../debug/internal.js';
import { logControl } from './controls.js';
import { INTERVAL, PENDING, READY, STARTED } from './handover.js';
import type { ProcessStart, Runs } from './runs.js';

/** How long to wait for a process that outlasts its wrapper, in milliseconds. */
const GRACE = 1000;

/** The folder in which recorded processes leave their flows. */
export class Inbox {
  readonly folder = mkdtempSync(path.resolve(tmpdir(), 'twotrack-debug-'));
  private readonly timer = setInterval(() => this.collect(), INTERVAL).unref();

  constructor(
    private readonly runs: Runs,
    private readonly onRecording: (process: string, recording: Recording) => void,
  ) {}

  /** Passes a command on to the processes, and reads what they saved before it. */
  send(command: ViewerCommand): void {
    logControl(this.folder, command);
    this.collect();
  }

  /** Reads the last flows, and removes the folder. */
  async close(): Promise<void> {
    clearInterval(this.timer);
    const deadline = performance.now() + GRACE;
    while (this.collect().isPending && performance.now() < deadline) await sleep(INTERVAL / 4);
    // A temporary folder that stays behind is no reason to fail.
    void Result.try(() => {
      rmSync(this.folder, { recursive: true, force: true, maxRetries: 3 });
    });
  }

  /** Skips a file that cannot be read, since a throw would end the command under the program. */
  private collect(): { isPending: boolean } {
    const names = Result.try(() => readdirSync(this.folder)).unwrapOr([]);
    const starts = names.filter((name) => name.endsWith(STARTED));
    const others = names.filter((name) => !name.endsWith(STARTED));
    this.runs.update(
      starts.flatMap((name) => this.takeStart(name)),
      others.map((name) => Number.parseInt(name)),
    );
    for (const name of names.filter((each) => each.endsWith(READY))) {
      void Result.try(() => {
        // The file is moved first, since its process may replace it at any moment.
        const taken = path.join(this.folder, 'taken');
        renameSync(path.join(this.folder, name), taken);
        // Cast: the preload wrote the file.
        this.onRecording(name, JSON.parse(readFileSync(taken, 'utf8')) as Recording);
      });
    }
    return { isPending: names.some((name) => name.endsWith(PENDING)) };
  }

  private takeStart(name: string): ProcessStart[] {
    const [pid = 0, parent = 0, start = 0] = path.basename(name, STARTED).split('-').map(Number);
    const removal = Result.try(() => {
      rmSync(path.join(this.folder, name));
    });
    return removal.isOk && pid > 0 ? [{ pid, parent, start }] : [];
  }
}
