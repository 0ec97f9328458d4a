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

  /** `arity` is the step's `length`. `drains` says whether the batch waits for aborted steps. */
  constructor(
    arity: number,
    readonly drains: boolean,
  ) {
    // A step of length 0 may read the signal through `...args`.
    this.#shared = arity === 1 || arity === 2 ? createController(drains) : undefined;
  }

  /** Returns the controller for a step that is about to start. */
  acquire(): AbortController {
    const controller = this.#shared ?? createController(this.drains);
    if (!this.#shared) this.#unfinished.add(controller);
    return controller;
  }

  /** Forgets the controller of a step that has returned its Result. */
  release(controller: AbortController): void {
    if (!this.#shared) this.#unfinished.delete(controller);
  }

  /** Aborts the unfinished steps. The shared signal is aborted only while a step is running. */
  abort(reason: unknown, isAnyRunning: boolean): void {
    if (isAnyRunning) this.#shared?.abort(reason);
    for (const controller of this.#unfinished) controller.abort(reason);
  }
}
