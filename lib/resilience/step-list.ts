import type { ResultLike } from '../core/index.js';
import type { Place } from '../core/internal.js';

export interface SagaStep {
  readonly name: string;
  /** Where the step was added, if flows were being recorded then. */
  readonly place?: Place | undefined;
  readonly action: (results: object, signal: AbortSignal) => ResultLike;
  readonly compensate: ((value: unknown, results: object) => unknown) | undefined;
}

/**
 * An immutable list of steps with distinct names. Appending takes constant time, because a list
 * shares its map with the lists made from it, and sees only the first `length` entries.
 */
export class StepList {
  constructor(
    private readonly byName = new Map<string, SagaStep>(),
    private readonly length = 0,
  ) {}

  append(step: SagaStep): StepList {
    // If another list was already made from this one, that list owns the end of the shared map.
    const byName =
      this.byName.size === this.length
        ? this.byName
        : new Map(this.toArray().map((earlier) => [earlier.name, earlier]));
    if (byName.has(step.name)) {
      throw new RangeError(`The saga has a step named "${step.name}" already`);
    }
    return new StepList(byName.set(step.name, step), this.length + 1);
  }

  toArray(): SagaStep[] {
    return [...this.byName.values()].slice(0, this.length);
  }
}
