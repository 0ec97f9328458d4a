import { settings, type Settings } from '../faults/internal.js';
import type { AnyGenerator } from './generators/types.js';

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
}

/** The settings, as far as tracing goes. */
export const tracing: Settings & { tracer?: Tracer | undefined } = settings;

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
