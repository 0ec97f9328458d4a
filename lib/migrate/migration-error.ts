import { Fault } from '../faults/index.js';

/** A project cannot be migrated. The message is for the terminal. */
export class MigrationError extends Fault.define('Migration', { category: 'validation' }) {}
