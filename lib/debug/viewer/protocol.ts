// What the page shares with the report and the server.
import type { Flow, Recording } from '../flow.js';

/** The id of the element that holds a report's recording, or `null` in the live page. */
export const RECORDING_ID = 'recording';

/** Where the live page gets its updates, as server-sent events. */
export const EVENTS_PATH = '/events';

/** Where it gets the lines around a `?place=file:line` that a recorded flow names. */
export const SOURCE_PATH = '/source';

/** The recorder's methods that the live page may call, each by a POST to its name. */
export const COMMANDS = ['pause', 'resume', 'clear'] as const;

export type Command = (typeof COMMANDS)[number];

/** Brings a page up to date. */
export interface Update {
  readonly isPaused: boolean;
  /** Every flow that the recorder holds, oldest first. */
  readonly ids: readonly number[];
  /** Those that this connection has not yet had as they now stand. */
  readonly changed: readonly Flow[];
}

/** JSON for a script element. Without `<`, no recorded text can end the element. */
export function embed(recording: Recording | null): string {
  return JSON.stringify(recording).replaceAll('<', '\\u003c');
}
