import { Fault } from '../faults/index.js';
import { isError } from '../support/is-error.js';

/** A command cannot do as it was asked. The message is for the terminal. */
export class CommandError extends Fault.define('Command', { category: 'validation' }) {}

/** The error for what the system threw, after the action that failed. */
export function failure(action: string, cause: unknown): CommandError {
  const reason = isError(cause) ? cause.message : String(cause);
  return new CommandError(`${action}: ${reason}`, { cause });
}
