import { settings, type Settings } from '../support/settings.js';
import type { AnyGenerator } from './generators/types.js';
import type { Trails } from './trails.js';

/** What `twotrack/debug` puts into the settings while something records. */
export interface Tracer {
  /** Starts a flow at a Result or an AsyncResult, and gives its traced variant. */
  trace(source: object, name: string): unknown;
  /** Runs a generator through its driver; with a name, as a flow. */
  generate<Running extends AnyGenerator, Outcome>(
    name: unknown,
    begin: () => Running,
    drive: (begin: () => Running) => Outcome,
  ): Outcome;
  /** Hears of each `yield*` as it begins. */
  yielded(source: object): void;
  /** Lets the flow of a traced Result go on in what was made of it. A tracer of 1.0.0 lacks it. */
  carry?(source: unknown, outcome: object): unknown;
  /** Starts to tell of work that is no chain. A tracer of 1.0.0 lacks it. */
  narrate?(name: string, endsInFailure: boolean): Narrate;
}

/** Adds a step, such as an attempt or a rollback, to a flow that starts with its first. */
export type Narrate = (operation: string, outcome: object, subject?: string) => void;

/** The settings, as far as tracing goes. */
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
