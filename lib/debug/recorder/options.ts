import { describe } from '../../faults/internal.js';
import { redactionOf, type Redaction } from '../snapshot/redaction.js';

/** How much a recorder keeps, and what it hides. */
export interface RecordingOptions {
  /** How many finished flows are kept, and as many active ones; 100 by default. */
  readonly maxFlows?: number | undefined;
  /** How many steps of a flow are kept, from its start; 100 by default. */
  readonly maxSteps?: number | undefined;
  /** Keys to hide besides the usual secrets, or `false` to hide nothing. */
  readonly redact?: readonly (string | RegExp)[] | false | undefined;
}

export interface Settings {
  readonly maxFlows: number;
  readonly maxSteps: number;
  readonly redaction: Redaction;
}

export function settingsOf({ maxFlows = 100, maxSteps = 100, redact }: RecordingOptions): Settings {
  checkLimit('maxFlows', maxFlows);
  checkLimit('maxSteps', maxSteps);
  return { maxFlows, maxSteps, redaction: redactionOf(redact) };
}

function checkLimit(name: string, limit: number): void {
  if (!Number.isInteger(limit) || limit < 1)
    throw new RangeError(`Expected ${name} to be a positive integer, got ${describe(limit)}`);
}
