// What the page shares with the report and the server.
import type { Excerpt, Flow, Recording } from '../flow.js';

/** The id of the element that holds a report's recording, or `null` in the live page. */
export const RECORDING_ID = 'recording';

/** Where the live page gets its updates, as server-sent events. */
export const EVENTS_PATH = '/events';

/** Serves the lines around a `?place=file:line` that a recorded flow names. */
export const SOURCE_PATH = '/source';

/** The recorder's methods that the live page may call, each by a POST to its name. */
export const COMMANDS = ['pause', 'resume', 'clear'] as const;

export type Command = (typeof COMMANDS)[number];

/** The state of the program that `twotrack debug` runs. */
export interface ProgramState {
  /** The number of the latest run. A restart, as by `node --watch`, begins a new run. */
  readonly run: number;
  /** Whether the program has ended or crashed, and has not started again. */
  readonly isDown: boolean;
}

/** A message that brings a page up to date. */
export interface Update {
  /** Identifies the server. A later server on the same port uses the same ids for other flows. */
  readonly server: string;
  /** Absent if the program serves the page itself. */
  readonly program?: ProgramState | undefined;
  readonly isPaused: boolean;
  /** Every flow that the recorder holds, oldest first. */
  readonly ids: readonly number[];
  /** The flows that are new or have changed since the previous update. */
  readonly changed: readonly Flow[];
  /** The source of new places. It is sent at once, so that the page has it after a crash. */
  readonly excerpts: Readonly<Record<string, Excerpt>>;
}

/** Returns JSON for a script element. `<` is escaped, so recorded text cannot end the element. */
export function embed(recording: Recording | null): string {
  return JSON.stringify(recording).replaceAll('<', '\\u003c');
}
