import type { FaultCategory } from '../faults/index.js';
import { categoryOf } from '../faults/internal.js';
import { settings } from '../support/settings.js';
import { discard } from './async/promises.js';
import type { Configuration } from './configure.js';
import type { Result } from './result/result.js';
import { recordedTrail, type TrailStep } from './trails.js';

/** `info` for a success, `warn` for an expected error, `error` when the system itself failed. */
export type LogLevel = 'info' | 'warn' | 'error';

/** A label or a set of fields that says where a log entry comes from. */
export type LogContext = string | Readonly<Record<string, unknown>>;

/** The entry that a logger receives for each call of `log`. */
export interface LogEntry {
  /** The severity of the outcome. */
  readonly level: LogLevel;
  /** The argument that was passed to `log`. */
  readonly context: LogContext | undefined;
  /** The Result that is logged. */
  readonly result: Result<unknown, unknown>;
  /** The places that an Err passed through. It is present only while trails are recorded. */
  readonly trail?: readonly TrailStep[];
}

/**
 * Receives the entries that `log` creates. A logger may be async. It is not awaited, and its
 * rejection is written to the console.
 */
export interface Logger {
  /** Logs an entry. A function that returns `void` may end with `return logger(entry)`. */
  <Expected = unknown>(entry: LogEntry): VoidWhere<Expected>;
  /** Logs an entry. This overload lets any function that takes an entry be used as a logger. */
  // eslint-disable-next-line @typescript-eslint/no-unnecessary-type-parameters -- a logger's parameter gets its type only if both signatures have the same
  <_Expected = unknown>(entry: LogEntry): unknown;
}

/* eslint-disable @typescript-eslint/no-invalid-void-type -- it is a return type */
/** Resolves to `void` where the caller expects `void`, and otherwise to `unknown`. */
export type VoidWhere<Expected> = unknown extends Expected
  ? unknown
  : void extends Expected
    ? void
    : unknown;
/* eslint-enable */

const SYSTEM_FAILURES: FaultCategory[] = ['timeout', 'unavailable', 'upstream', 'internal'];

/** Sends a Result to the configured logger. */
export function log(
  result: Result<unknown, unknown>,
  context?: LogContext,
  level: LogLevel = levelOf(result),
): void {
  const { logger = logToConsole }: Configuration = settings;
  const trail = recordedTrail(result);
  discard(logger({ level, context, result, ...(trail && { trail }) }), (reason) => {
    console.error('[twotrack] The logger rejected:', reason, context ?? '', result);
  });
}

function levelOf({ isOk, error }: Result<unknown, unknown>): LogLevel {
  if (isOk) return 'info';
  const isSystemFailure = (each: unknown): boolean => SYSTEM_FAILURES.includes(categoryOf(each));
  return [error].flat().some(isSystemFailure) ? 'error' : 'warn';
}

function logToConsole({ level, context = '', result }: LogEntry): void {
  // The fixed first argument keeps a `%` in the context from being read as a format.
  console[level]('[twotrack]', context, result);
}
