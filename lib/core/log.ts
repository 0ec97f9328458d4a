import type { FaultCategory } from '../faults/index.js';
import { categoryOf, settings } from '../faults/internal.js';
import { isThenable } from '../support/thenable.js';
import { unwrapped } from './async/promises.js';
import type { Configuration } from './configure.js';
import type { Result } from './result/result.js';

/** `info` for a success, `warn` for an expected error, `error` when the system itself failed. */
export type LogLevel = 'info' | 'warn' | 'error';

/** What the caller of `log` says about the place: a label, or fields. */
export type LogContext = string | Readonly<Record<string, unknown>>;

/** What a logger receives. */
export interface LogEntry {
  /** How grave the outcome is. */
  readonly level: LogLevel;
  /** What was passed to `log`. */
  readonly context: LogContext | undefined;
  /** The outcome. */
  readonly result: Result<unknown, unknown>;
}

/** Receives what `log` reports. It may be async: nobody waits, and a rejection goes to the console. */
export type Logger = (entry: LogEntry) => unknown;

const SYSTEM_FAILURES: readonly FaultCategory[] = [
  'timeout',
  'unavailable',
  'upstream',
  'internal',
];

/** Reports an outcome to the configured logger. */
export function log(
  result: Result<unknown, unknown>,
  context?: LogContext,
  level: LogLevel = result.isOk
    ? 'info'
    : [result.error].flat().some(isSystemFailure)
      ? 'error'
      : 'warn',
): void {
  const { logger = logToConsole }: Configuration = settings;
  const answer = logger({ level, context, result });
  if (!isThenable(answer)) return;
  try {
    // Not the answer's own `then`, which would run a lazy query. This one serves every realm.
    void Promise.prototype.then.call(unwrapped(answer), undefined, (reason: unknown) => {
      console.error('[twotrack] The logger rejected:', reason, context ?? '', result);
    });
  } catch {
    // It is no native promise, and only those are reported as unhandled.
  }
}

function isSystemFailure(error: unknown): boolean {
  return SYSTEM_FAILURES.includes(categoryOf(error));
}

function logToConsole({ level, context = '', result }: LogEntry): void {
  // The fixed first argument keeps a `%` in the context from being read as a format.
  console[level]('[twotrack]', context, result);
}
