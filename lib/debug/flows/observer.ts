import type { Flow, FlowStatus, Step, Track } from '../flow.js';

// What the tracer reports to recorders and OpenTelemetry. Times are milliseconds since 1970. Payloads
// are the user's own objects: an observer must not keep them. What an observer throws is dropped.

export type FlowStart = Pick<Flow, 'id' | 'name' | 'start' | 'source' | 'parent'>;

export type StepStart = Pick<Step, 'id' | 'after' | 'operation' | 'callback' | 'source'> & {
  readonly start: number;
};

export interface StepEnd {
  readonly track: Track;
  /** The value, the error, or what was thrown. */
  readonly payload: unknown;
  readonly handled: boolean;
  readonly end: number;
}

export interface Observer {
  /** Returns `undefined` to skip the flow, as a paused recorder does. */
  startFlow(flow: FlowStart): FlowObserver | undefined;
}

export interface Scoped {
  /** Runs the user's code, once, in a context of the observer's: a generator's body, a step's callback. */
  within?<T>(work: () => T): T;
}

export interface FlowObserver extends Scoped {
  /** What `trace` was called on. */
  origin(end: StepEnd): void;
  startStep(step: StepStart): StepObserver;
  /**
   * After the origin and after each step, and when the flow becomes active again. Nothing tells
   * that a flow is over, since any of its Results may be chained on later.
   */
  update(status: FlowStatus, time: number): void;
}

interface StepObserver extends Scoped {
  end(end: StepEnd): void;
}
