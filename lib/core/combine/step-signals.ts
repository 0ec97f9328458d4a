import { createController } from '../../support/drain.js';

/**
 * Owns the cancellation of one batch's steps: it creates their controllers, aborts them, and
 * decides whether the batch waits for the aborted steps.
 */
export class StepSignals {
  /** The controllers of steps that have not returned a Result. A finished step is never aborted. */
  readonly #unfinished = new Set<AbortController>();
  /** A signal costs more than the rest of a step, so steps with no parameter for it share one. */
  readonly #shared: AbortController | undefined;

  /** `arity` is the step's `length`. `drain` says whether the batch waits for aborted steps. */
  constructor(
    arity: number,
    readonly signal: AbortSignal | undefined,
    readonly drain: boolean,
  ) {
    // A step of length 0 may read the signal through `...args`.
    this.#shared = arity === 1 || arity === 2 ? createController(drain) : undefined;
  }

  /** Returns the controller for a step that is about to start. */
  add(): AbortController {
    const controller = this.#shared ?? createController(this.drain);
    if (!this.#shared) this.#unfinished.add(controller);
    return controller;
  }

  /** Forgets the controller of a step that has returned its Result. */
  delete(controller: AbortController): void {
    if (!this.#shared) this.#unfinished.delete(controller);
  }

  /** Aborts the unfinished steps. The shared signal is aborted only while a step is running. */
  abort(isAnyRunning: boolean): void {
    if (isAnyRunning) this.#shared?.abort(this.signal?.reason);
    for (const controller of this.#unfinished) controller.abort(this.signal?.reason);
  }
}
