import { tracing } from './tracer.js';

/** One place on an Err's way. */
export interface TrailStep {
  /** What made it, passed it on or replaced it, such as `err`, `andThen` or `yield*`; or `caller`. */
  readonly operation: string;
  /** The file's path or URL. */
  readonly file: string;
  /** The line, counting from 1. */
  readonly line: number;
  /** The function in which that line stands, if it has a name. */
  readonly function?: string;
}

/**
 * What `recordTrails` installs. The core tells it only of failures, and of the start of async
 * chains; it finds the steps by wrapping their methods.
 */
export interface Trails {
  made(result: object): void;
  /** A combinator or a generator gives an Err, its own or in place of `replaced`. */
  passed(result: object, operation: string, replaced?: object): void;
  begun(pending: object): void;
  yielded(source: object): void;
  stepsOf(result: object): readonly TrailStep[];
}

/** An outcome's trail, if trails are recorded and it has one. */
export function recordedTrail(outcome: object): readonly TrailStep[] | undefined {
  const steps = tracing.trails?.stepsOf(outcome);
  return steps?.length ? steps : undefined;
}

/** A trail as the lines that follow a message; empty without one. */
export function trailText(steps: readonly TrailStep[] = []): string {
  const width = Math.max(10, ...steps.map(({ operation }) => operation.length));
  const lines = steps.map(
    ({ operation, file, line, function: name }) =>
      `\n  ${operation.padEnd(width)} ${name === undefined ? '' : `in ${name} `}(${file}:${line})`,
  );
  return lines.length > 0 ? `\nTrail:${lines.join('')}` : '';
}

export function passed<Outcome extends object>(
  result: Outcome,
  operation: string,
  replaced?: object,
): Outcome {
  tracing.trails?.passed(result, operation, replaced);
  return result;
}
