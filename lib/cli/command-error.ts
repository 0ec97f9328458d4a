import { Fault } from '../faults/index.js';

/** A command cannot do as it was asked. The message is for the terminal. */
export class CommandError extends Fault.define('Command', { category: 'validation' }) {}
