import { AsyncResult } from '../../core/index.js';
import {
  isResult,
  promiseOf,
  tracing,
  type AnyGenerator,
  type Narrate,
  type Tracer,
} from '../../core/internal.js';
import { Site } from '../trails/site.js';
import { currentContext, inContext, releaseContexts } from './context.js';
import { endingOf, LiveFlow, now, type Point } from './live-flow.js';
import type { Observer } from './observer.js';
import { sourceOf } from './source.js';
import { traceGenerator } from './traced-generator.js';
import { asyncResults, results } from './traced-results.js';

/** The tracer as `observeFlows` finds it, whichever copy of the package installed it. */
interface SharedTracer extends Tracer {
  readonly observers: Set<Observer>;
  readonly release: () => void;
}

/** Tells an observer of every flow that starts, until the returned function is called. */
export function observeFlows(observer: Observer): () => void {
  // Cast: only this function installs a tracer.
  const tracer = (tracing.tracer ??= createTracer()) as SharedTracer;
  tracer.observers.add(observer);
  return () => {
    if (!tracer.observers.delete(observer) || tracer.observers.size > 0) return;
    tracing.tracer = undefined;
    tracer.release();
  };
}

/** The core's frames between the user's code and a hook: the method, and its helper. */
const CORE_FRAMES = 2;

/** Enough to reach the caller of `retry`, `run` or `transaction`. */
const NARRATOR_FRAMES = 3;

function createTracer(): SharedTracer {
  const observers = new Set<Observer>();

  function trace(source: object, given: unknown): unknown {
    // Untyped code may name a flow with anything.
    const name = typeof given === 'string' ? given : 'unnamed';
    const flow = new LiveFlow(name, sourceOf(trace, CORE_FRAMES), observers);
    if (!flow.isObserved) return undefined;
    flow.startAt(source);
    if (isResult(source)) return results.create(source, flow.start);
    return source instanceof AsyncResult ? asyncResults.create(source, flow.start) : undefined;
  }

  function generate(
    name: unknown,
    begin: () => AnyGenerator,
    drive: (begin: () => AnyGenerator) => unknown,
  ): unknown {
    const flow =
      typeof name === 'string'
        ? new LiveFlow(name, sourceOf(generate, CORE_FRAMES), observers)
        : undefined;
    if (flow?.isObserved) return traceGenerator(flow, begin, drive);
    // This body's `yield*` are not steps of a named generator around it.
    const context = currentContext();
    return context?.onYield && inContext({ parent: context.parent }, () => drive(begin));
  }

  function yielded(source: object): void {
    // The driver is about to await it, which a traced variant must hear of.
    if (source instanceof AsyncResult) void promiseOf(source);
    currentContext()?.onYield?.(source, yielded);
  }

  function carry(source: unknown, outcome: object): unknown {
    const point = isResult(source) ? results.pointOf(source) : undefined;
    return point && results.create(outcome, point);
  }

  /** Its flow starts with its first step, so that work in which nothing fails has none. */
  function narrate(name: string, endsInFailure: boolean): Narrate {
    const site = Site.above(narrate, NARRATOR_FRAMES);
    let since = now();
    let latest: Point | undefined;
    return (operation, outcome, callback) => {
      const [place] = site.read();
      const source = place && { file: place.file, line: place.line };
      const previous = latest ?? new LiveFlow(name, source, observers, since).start;
      const { flow } = previous;
      const ending = endingOf(outcome);
      latest = flow.follow(previous);
      flow
        .begin(
          previous,
          latest,
          { operation, ...(callback !== undefined && { callback }), ...(source && { source }) },
          since,
        )
        .end({ ...ending, isFailing: endsInFailure || ending.isFailing });
      since = now();
    };
  }

  // Cast: `generate` gives what its driver gives.
  return {
    observers,
    release: releaseContexts,
    trace,
    generate: generate as Tracer['generate'],
    yielded,
    carry,
    narrate,
  };
}
