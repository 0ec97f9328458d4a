import { settings, type Settings } from '../support/settings.js';
import type { AnyGenerator } from './generators/types.js';
import type { Trails } from './trails.js';

/** The hooks that `twotrack/debug` puts into the settings while flows are recorded. */
export interface Tracer {
  /** Starts a flow at a Result or an AsyncResult, and returns its traced copy. */
  trace(source: object, name: string): unknown;
  /** Runs a generator through its driver. If `name` is a string, the run is recorded as a flow. */
  generate<Running extends AnyGenerator, Outcome>(
    name: unknown,
    begin: () => Running,
    drive: (begin: () => Running) => Outcome,
  ): Outcome;
  /** Is called at the start of each `yield*`. */
  yielded(source: object): void;
  /**
   * Continues the flow of a traced Result in `outcome`, which was made from that Result. The tracer
   * of 1.0.0 lacks this hook.
   */
  carry?(source: unknown, outcome: object): unknown;
  /**
   * Starts recording work that is not a chain, such as a retry. The tracer of 1.0.0 lacks this
   * hook.
   */
  narrate?(name: string, endsInFailure: boolean): Narrate;
  /** Returns the place from which its caller was called. Tracers up to 1.1.0 lack this hook. */
  locate?(): Place | undefined;
}

/** A line in the user's code. */
export interface Place {
  readonly file: string;
  readonly line: number;
}

/** Adds a step, such as an attempt or a rollback, to a flow. The first step starts the flow. */
export type Narrate = (operation: string, outcome: object, subject?: string, place?: Place) => void;

/** The global settings, typed with the debugger's hooks. */
export const tracing: Settings & { tracer?: Tracer | undefined; trails?: Trails | undefined } =
  settings;

export function traced(source: object, name: string): unknown {
  return tracing.tracer?.trace(source, name) ?? source;
}

export function generate<Running extends AnyGenerator, Outcome>(
  name: unknown,
  begin: () => Running,
  drive: (begin: () => Running) => Outcome,
): Outcome {
  return tracing.tracer?.generate(name, begin, drive) ?? drive(begin);
}
