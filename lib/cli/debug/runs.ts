import { Result } from '../../core/index.js';
import type { ProgramState } from '../../debug/internal.js';

/** A Node process below the command. */
export interface ProcessStart {
  readonly pid: number;
  /** The id of its parent process. */
  readonly parent: number;
  /** Milliseconds since 1970. */
  readonly start: number;
}

/** A process, with the run that it belongs to. */
export interface RunProcess extends ProcessStart {
  readonly run: number;
}

const MAX_PROCESSES = 1000;

/**
 * Follows the program through restarts. The program is down when all its processes have ended, and
 * the next process then begins a new run. Launchers such as npm or nodemon outlive the program, so
 * they do not count. A process is taken for a launcher if it has recorded nothing, and started
 * before a process that has.
 */
export class Runs {
  state: ProgramState = { run: 1, isDown: false };
  private readonly processes = new Map<number, RunProcess>();
  private readonly running = new Set<RunProcess>();
  private readonly recording = new WeakSet<RunProcess>();
  /** The process that started last, among those that have recorded a flow. */
  private latestRecording: RunProcess | undefined;

  constructor(private readonly isAlive: (pid: number) => boolean = exists) {}

  processOf(pid: number): RunProcess | undefined {
    return this.processes.get(pid);
  }

  /** Takes the processes that have started, and the ids of those with flows, since the last call. */
  update(started: readonly ProcessStart[], recordingPids: readonly number[]): void {
    const pids = new Set(recordingPids);
    for (const pid of pids) this.markRecording(this.processes.get(pid));
    this.checkRunning();
    for (const { pid, parent, start } of started.toSorted(
      (one, other) => one.start - other.start,
    )) {
      const { run, isDown } = this.state;
      const latest = this.latestRecording;
      // A run without flows, such as a build step, does not use up a number. A child of the
      // program belongs to its run, even if both have ended by now.
      const isNewRun = isDown && latest?.run === run && latest.pid !== parent;
      const process = { pid, parent, start, run: isNewRun ? run + 1 : run };
      this.add(process);
      if (pids.has(pid)) this.markRecording(process);
      this.checkRunning(process.run);
    }
  }

  private add(process: RunProcess): void {
    this.processes.delete(process.pid);
    this.processes.set(process.pid, process);
    this.running.add(process);
    if (this.processes.size <= MAX_PROCESSES) return;
    const ended = [...this.processes.values()].find((other) => !this.running.has(other));
    if (ended) this.processes.delete(ended.pid);
  }

  private markRecording(process: RunProcess | undefined): void {
    if (!process) return;
    this.recording.add(process);
    if (process.start >= (this.latestRecording?.start ?? 0)) this.latestRecording = process;
  }

  private checkRunning(run = this.state.run): void {
    for (const process of this.running)
      if (!this.isAlive(process.pid)) this.running.delete(process);
    const isLauncher = (process: RunProcess): boolean =>
      !this.recording.has(process) && process.start < (this.latestRecording?.start ?? 0);
    const isDown = this.processes.size > 0 && [...this.running].every(isLauncher);
    if (run !== this.state.run || isDown !== this.state.isDown) this.state = { run, isDown };
  }
}

/** Signal 0 is never delivered: it only checks that the process exists. */
function exists(pid: number): boolean {
  return Result.try(() => process.kill(pid, 0)).isOk;
}
