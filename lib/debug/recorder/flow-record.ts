import type { Flow, FlowStatus, StepOutcome, Step } from '../flow.js';
import { cut, MAX_NAME_LENGTH } from '../snapshot/cut.js';
import { snapshotOf } from '../snapshot/snapshot.js';
import type { FlowStart, StepEnd, StepStart } from '../flows/observer.js';
import type { Settings } from './options.js';

/** What is known of one flow. It copies payloads at once, and keeps none. */
export class FlowRecord {
  private readonly head: FlowStart;
  private status: FlowStatus = 'active';
  private end: number;
  private origin: StepOutcome | undefined;
  /** By id, so with a hole for each step that is still running. */
  private readonly steps: (Step | undefined)[] = [];
  private omittedSteps = 0;
  /** The latest step past `maxSteps` that left the success track or threw. It is always kept. */
  private lateFailure: Step | undefined;
  private isFailing = false;
  private flow: Flow | undefined;

  constructor(
    start: FlowStart,
    private readonly settings: Settings,
  ) {
    // A name is often made of a request's URL, query and all.
    this.head = { ...start, name: cut(start.name, MAX_NAME_LENGTH, settings.redaction.inText) };
    this.end = start.start;
  }

  setOrigin(end: StepEnd): void {
    this.origin = this.outcomeOf(end);
    this.isFailing = end.track !== 'ok';
    this.reach(end.end);
  }

  addStep({ id, after, operation, source, callback, start }: StepStart, end: StepEnd): void {
    const isLate = id > this.settings.maxSteps;
    const isFailure = end.track === 'threw' || (end.track === 'err' && !this.isFailing);
    if (end.track !== 'skipped') this.isFailing = end.track !== 'ok';
    if (isLate && (!isFailure || this.lateFailure)) this.omittedSteps++;
    if (!isLate || isFailure) {
      const step: Step = {
        id,
        after,
        operation,
        ...(source && { source }),
        ...(callback !== undefined && { callback: cut(callback, MAX_NAME_LENGTH) }),
        ...this.outcomeOf(end),
        handled: end.handled,
        offset: elapsed(this.head.start, start),
        duration: elapsed(start, end.end),
      };
      if (isLate) this.lateFailure = step;
      else this.steps[id - 1] = step;
    }
    this.reach(end.end);
  }

  setStatus(status: FlowStatus, time: number): void {
    this.status = status;
    // A generator may go on working after its last step.
    this.reach(status === 'active' ? this.end : time);
  }

  /** The same object until the flow changes, and never changed itself. */
  toFlow(): Flow {
    return (this.flow ??= {
      ...this.head,
      status: this.status,
      duration: elapsed(this.head.start, this.end),
      ...(this.origin && { origin: this.origin }),
      steps: [...this.steps, this.lateFailure].filter((step) => step !== undefined),
      omittedSteps: this.omittedSteps,
    });
  }

  private reach(time: number): void {
    this.end = Math.max(this.end, time);
    this.flow = undefined;
  }

  private outcomeOf({ track, payload }: StepEnd): StepOutcome {
    return track === 'skipped'
      ? { track }
      : { track, snapshot: snapshotOf(payload, this.settings.redaction) };
  }
}

/** To the microsecond: further digits are rounding noise of times since 1970. */
function elapsed(from: number, to: number): number {
  return Math.max(0, Math.round((to - from) * 1000) / 1000);
}
