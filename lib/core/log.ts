import type { FaultCategory } from '../faults/index.js';
import { categoryOf } from '../faults/internal.js';
import { settings } from '../support/settings.js';
import { discard } from './async/promises.js';
import type { Configuration } from './configure.js';
import type { Result } from './result/result.js';
import { recordedTrail, type TrailStep } from './trails.js';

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
  /** An Err's way, while trails are recorded. */
  readonly trail?: readonly TrailStep[];
}

/** Receives what `log` reports. It may be async: nobody waits, and a rejection goes to the console. */
export interface Logger {
  /** Reports an entry. A function that returns `void` may end by returning this call. */
  <Expected = unknown>(entry: LogEntry): VoidWhere<Expected>;
  /** Reports an entry. Being overloaded lets any function of an entry serve as a logger. */
  // eslint-disable-next-line @typescript-eslint/no-unnecessary-type-parameters -- a logger's parameter gets its type only if both signatures have the same
  <_Expected = unknown>(entry: LogEntry): unknown;
}

/* eslint-disable @typescript-eslint/no-invalid-void-type -- it is a return type */
/** `void` where the caller expects that, and otherwise `unknown`. */
export type VoidWhere<Expected> = unknown extends Expected
  ? unknown
  : void extends Expected
    ? void
    : unknown;
/* eslint-enable */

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
  return [error].flat().some(isSystemFailure) ? 'error' : 'warn';
}

function isSystemFailure(error: unknown): boolean {
  return SYSTEM_FAILURES.includes(categoryOf(error));
}

function logToConsole({ level, context = '', result }: LogEntry): void {
  // The fixed first argument keeps a `%` in the context from being read as a format.
  console[level]('[twotrack]', context, result);
}
