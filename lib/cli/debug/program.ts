import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { createRequire } from 'node:module';
import { constants } from 'node:os';
import path from 'node:path';
import { isatty } from 'node:tty';
import { ENDING_SIGNALS, FOLDER_VARIABLE, REPORT_VARIABLE } from './handover.js';

/** A program's exit code, or the signal that ended it. */
export type Ending = number | NodeJS.Signals;

/** A terminal sends these to the program too, and a second signal often means "skip the clean-up". */
const KEYBOARD_SIGNALS: readonly NodeJS.Signals[] = ['SIGINT', 'SIGQUIT'];

const PASSED_SIGNALS: readonly NodeJS.Signals[] = [...ENDING_SIGNALS, 'SIGQUIT', 'SIGUSR2'];

/** The recorded program. Until `release`, signals are forwarded and do not end this process. */
export class Program {
  private child: ChildProcess | undefined;

  private readonly pass = (signal: NodeJS.Signals): void => {
    if (!(isatty(0) && KEYBOARD_SIGNALS.includes(signal))) this.child?.kill(signal);
  };

  constructor() {
    for (const signal of PASSED_SIGNALS) process.on(signal, this.pass);
  }

  /** Runs a command with the preload in each of its Node processes; rejects if it cannot start. */
  async run(command: string, args: string[], folder: string, isReported: boolean): Promise<Ending> {
    const env = {
      ...process.env,
      // Unlike `--import`, `--require` does not change how Node loads the program.
      // The user's own options come last, so that `--no-enable-source-maps` wins.
      NODE_OPTIONS: `--enable-source-maps --require ${quoted(preload())} ${process.env.NODE_OPTIONS ?? ''}`,
      [FOLDER_VARIABLE]: folder,
      [REPORT_VARIABLE]: isReported ? '1' : undefined,
    };
    this.child = spawn(command, args, { env, stdio: 'inherit' });
    // Cast: these are the event's arguments, and one of the two is null.
    const [code, signal] = (await once(this.child, 'exit')) as [number | null, NodeJS.Signals];
    return code ?? signal;
  }

  release(): void {
    for (const signal of PASSED_SIGNALS) process.off(signal, this.pass);
  }
}

/** Ends this process as the program ended, or returns the exit code that a shell would show. */
export function endAs(ending: Ending): number {
  if (typeof ending === 'number') return ending;
  // A shell stops its script only if the command died of the signal. Other signals may dump core.
  if (ENDING_SIGNALS.includes(ending)) process.kill(process.pid, ending);
  return 128 + constants.signals[ending];
}

function preload(): string {
  const manifest = createRequire(import.meta.url).resolve('twotrack/package.json');
  return path.join(manifest, '../dist/preload.cjs');
}

function quoted(text: string): string {
  return `"${text.replace(/["\\]/g, '\\$&')}"`;
}
