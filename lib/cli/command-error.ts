import { Fault } from '../faults/index.js';
import { messageOf } from '../faults/internal.js';

/** A command cannot do as it was asked. The message is for the terminal. */
export class CommandError extends Fault.define('Command', { category: 'validation' }) {}

/** The error for what the system threw, after the action that failed. */
export function failure(action: string, cause: unknown): CommandError {
  return new CommandError(`${action}: ${messageOf(cause)}`, { cause });
}
