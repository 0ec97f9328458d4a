import { tracing } from './tracer.js';

/** One place in the source code that an Err passed through. */
export interface TrailStep {
  /**
   * The operation that created, forwarded or replaced the Err, such as `err`, `andThen` or
   * `yield*`. It is `caller` for a frame of the call stack.
   */
  readonly operation: string;
  /** The file's path or URL. */
  readonly file: string;
  /** The line, counting from 1. */
  readonly line: number;
  /** The name of the function that contains the line, if the function has a name. */
  readonly function?: string;
}

/**
 * The hooks that `recordTrails` installs. The core calls them only for failures and at the start of
 * async chains. The recorder finds the other steps by wrapping their methods.
 */
export interface Trails {
  /** Is called when a copy of the package loads. Recorders up to 1.1.0 lack this hook. */
  loaded?(okPrototype: object): void;
  made(result: object): void;
  /**
   * Is called when a combinator or a generator returns an Err, which may stand in for `replaced`.
   */
  passed(result: object, operation: string, replaced?: object): void;
  /** `ownsPromise` tells that nothing outside the AsyncResult holds its promise. */
  begun(pending: object, ownsPromise?: boolean): void;
  yielded(source: object): void;
  /** Is called when an Err becomes an HTTP response. Recorders up to 1.1.0 lack this hook. */
  sent?(outcome: object): void;
  /** Is called when a flow shows an Err. Its traced copy shares the Err's trail. */
  share(plain: object, traced: object): void;
  stepsOf(result: object): readonly TrailStep[];
}

/** Returns an outcome's trail, or `undefined` if no trail was recorded for the outcome. */
export function recordedTrail(outcome: object): readonly TrailStep[] | undefined {
  const steps = tracing.trails?.stepsOf(outcome);
  return steps?.length ? steps : undefined;
}

/** Ends the trail of an outcome that is sent as a response, and returns the trail. */
export function sentTrail(outcome: object): readonly TrailStep[] | undefined {
  tracing.trails?.sent?.(outcome);
  return recordedTrail(outcome);
}

/**
 * Formats a trail as lines to append to a message. Returns an empty string if there are no steps.
 */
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
