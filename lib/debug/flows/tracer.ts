import { AsyncResult } from '../../core/index.js';
import {
  isResult,
  promiseOf,
  tracing,
  type AnyGenerator,
  type Narrate,
  type Tracer,
} from '../../core/internal.js';
import type { SourceLocation } from '../flow.js';
import { now } from '../steps/clock.js';
import { hookSite, hookSource } from '../steps/site.js';
import { currentContext, inContext, releaseContexts } from './context.js';
import { endingOf, LiveFlow, type Point } from './live-flow.js';
import type { Observer } from './observer.js';
import { traceGenerator } from './traced-generator.js';
import { createTraced, pointOf } from './traced-results.js';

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
    const flow = new LiveFlow(name, hookSource(trace, CORE_FRAMES), observers);
    if (!flow.isObserved) return undefined;
    flow.startAt(source);
    const canTrace = isResult(source) || source instanceof AsyncResult;
    return canTrace ? createTraced(source, flow.start) : undefined;
  }

  function generate(
    name: unknown,
    begin: () => AnyGenerator,
    drive: (begin: () => AnyGenerator) => unknown,
  ): unknown {
    const flow =
      typeof name === 'string'
        ? new LiveFlow(name, hookSource(generate, CORE_FRAMES), observers)
        : undefined;
    if (flow?.isObserved) return traceGenerator(flow, begin, drive);
    // This body's `yield*` are not steps of a named generator around it.
    const context = currentContext();
    return context?.onYield && inContext({ parent: context.parent }, () => drive(begin));
  }

  function yielded(source: object): void {
    // The driver is about to await it, and a traced AsyncResult must observe its origin first.
    if (source instanceof AsyncResult) void promiseOf(source);
    currentContext()?.onYield?.(source, yielded);
  }

  function carry(source: unknown, outcome: object): unknown {
    const point = isResult(source) ? pointOf(source) : undefined;
    return point && createTraced(outcome, point);
  }

  /** Its flow starts with its first step, so that work in which nothing fails has none. */
  function narrate(name: string, endsInFailure: boolean): Narrate {
    const [place] = hookSite(narrate, NARRATOR_FRAMES).steps;
    const start = place && { file: place.file, line: place.line };
    let since = now();
    let latest: Point | undefined;
    return (operation, outcome, callback, source = start) => {
      const previous = latest ?? new LiveFlow(name, start, observers, since).start;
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

  function locate(): SourceLocation | undefined {
    return hookSource(locate, 1);
  }

  // Cast: `generate` returns what its driver returns.
  return {
    observers,
    release: releaseContexts,
    trace,
    generate: generate as Tracer['generate'],
    yielded,
    carry,
    narrate,
    locate,
  };
}
