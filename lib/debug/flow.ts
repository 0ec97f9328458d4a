/** Where a step left the flow: `skipped` when its callback was for the other track. */
export type Track = 'ok' | 'err' | 'skipped' | 'threw';

/** `handled` is a flow that met an error, and consumed it with `match`, `orElse` or the like. */
export type FlowStatus = 'active' | 'success' | 'handled' | 'failed';

/** A place in the user's code. */
export interface SourceLocation {
  /** The file's path or URL. */
  readonly file: string;
  /** The line, counting from 1. */
  readonly line: number;
}

/** A copy of a value as plain JSON, cut to size and redacted. */
export type Snapshot =
  null | boolean | number | string | readonly Snapshot[] | { readonly [key: string]: Snapshot };

/** Where a flow stood after a step, or at its start. */
export interface StepOutcome {
  /** The track that it was on. */
  readonly track: Track;
  /** The value, the error, or what was thrown; absent for a skipped step. */
  readonly snapshot?: Snapshot;
}

/** One call in a chain, or one `yield*`. */
export interface Step extends StepOutcome {
  /** Its number in the flow, counting from 1. */
  readonly id: number;
  /** The id of the step that it follows, or 0 for the start. Two branches follow the same step. */
  readonly after: number;
  /** The method, `yield*`, or `return` for a generator that fails or throws by itself. */
  readonly operation: string;
  /** The name of its callback, if that has one. */
  readonly callback?: string;
  /** Whether it consumed an error. */
  readonly handled: boolean;
  /** Milliseconds from the start of the flow to its own. */
  readonly offset: number;
  /** Milliseconds that it took. */
  readonly duration: number;
  /** Where it was called. */
  readonly source?: SourceLocation;
}

/** One traced chain or named generator. */
export interface Flow {
  /** Its number in the process. */
  readonly id: number;
  /** The name that it was given. */
  readonly name: string;
  /** How it stands. A later step on one of its Results can still change that. */
  readonly status: FlowStatus;
  /** When it started, in milliseconds since 1970. */
  readonly start: number;
  /** Milliseconds from its start to the end of its latest step. */
  readonly duration: number;
  /** Where it was started. */
  readonly source?: SourceLocation;
  /** The flow and the step inside which it was started. */
  readonly parent?: { readonly flow: number; readonly step: number };
  /** What `trace` was called on, once that is known; a generator has none. */
  readonly origin?: StepOutcome;
  /** Its finished steps, in the order of their ids. */
  readonly steps: readonly Step[];
  /** How many steps were left out, beyond `maxSteps`. */
  readonly omittedSteps: number;
  /** For the trail of an Err that nothing traced, how many Errs left this trail. Then `start` is the time of the latest. */
  readonly count?: number;
  /** Whether those Errs were never handled, read or passed out. */
  readonly dropped?: boolean;
  /** Under `twotrack debug`, the run of the program that it belongs to, counting from 1. */
  readonly run?: number;
}

/** A recording as JSON: a stored format. */
export interface Recording {
  /** The version of the format. */
  readonly version: 1;
  /** The flows, oldest first. */
  readonly flows: readonly Flow[];
  /** The lines around each place, by `file:line`, in an export that was asked for them. */
  readonly excerpts?: Readonly<Record<string, Excerpt>>;
}

/** Some lines of a source file. */
export interface Excerpt {
  /** The number of the first. */
  readonly start: number;
  /** Their text. */
  readonly lines: readonly string[];
  /** Whether the file was edited between the start of the program and the reading of these lines. */
  readonly edited?: boolean;
}

export function recordingOf(flows: readonly Flow[], excerpts?: Recording['excerpts']): Recording {
  return { version: 1, flows, ...(excerpts && { excerpts }) };
}
