import { describe } from '../../faults/describe.js';
import { redactionOf, type Redaction } from './snapshot/redaction.js';

/** How much a recorder keeps, and what it hides. */
export interface RecordingOptions {
  /** How many finished flows are kept, and as many active ones; 100 by default. */
  readonly maxFlows?: number | undefined;
  /** How many steps of a flow are kept, from its start; 100 by default. */
  readonly maxSteps?: number | undefined;
  /** Keys to hide besides the usual secrets, or `false` to hide nothing. */
  readonly redact?: readonly (string | RegExp)[] | false | undefined;
}

/** How a recording is drawn as text. */
export interface TextOptions {
  /** Whether to use colours; by default on a terminal, unless `NO_COLOR` is set. */
  readonly color?: boolean | undefined;
}

export interface Settings {
  readonly maxFlows: number;
  readonly maxSteps: number;
  readonly redaction: Redaction;
}

export function settingsOf({
  maxFlows = 100,
  maxSteps = 100,
  redact = [],
}: RecordingOptions): Settings {
  checkLimit('maxFlows', maxFlows);
  checkLimit('maxSteps', maxSteps);
  if (redact !== false && !(Array.isArray(redact) && redact.every(isKeyPattern))) {
    throw new TypeError(
      `Expected redact to be false or an array of key names and patterns, got ${describe(redact)}`,
    );
  }
  return { maxFlows, maxSteps, redaction: redactionOf(redact) };
}

function checkLimit(name: string, limit: number): void {
  if (!Number.isInteger(limit) || limit < 1)
    throw new RangeError(`Expected ${name} to be a positive integer, got ${describe(limit)}`);
}

/** A name without a letter or digit would match every key. */
function isKeyPattern(pattern: unknown): boolean {
  return typeof pattern === 'string'
    ? /[\p{L}\p{N}]/u.test(pattern)
    : Object.prototype.toString.call(pattern) === '[object RegExp]';
}
