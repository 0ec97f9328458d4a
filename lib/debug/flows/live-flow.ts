import { isResult, promiseOf, tracing } from '../../core/internal.js';
import type { FlowStatus, SourceLocation, Track } from '../flow.js';
import { now } from '../steps/clock.js';
import { currentContext, inContext, type Context } from './context.js';
import type { FlowObserver, Observer, Scoped, StepStart } from './observer.js';
import { holdsValue, isOutcome, payloadOf, type Outcome, type Pending } from '../steps/outcomes.js';

/** A point in a flow from which steps go on: its start, or the end of a step. */
export interface Point {
  readonly flow: LiveFlow;
  /** The id of its step, which that gets when it begins; 0 for the start. */
  id: number;
  /** Whether a step follows it. Only the points that none follows decide the flow's status. */
  isFollowed: boolean;
  isFailing: boolean;
}

export type Call = Pick<StepStart, 'operation' | 'callback' | 'source'>;

export interface Ending {
  readonly track: Track;
  readonly payload: unknown;
  /** Whether an error or a throw goes on from here; a skipped step passes on what it got. */
  readonly isFailing: boolean;
  readonly handled?: boolean;
}

interface FlowStep {
  /** Runs the step's work, so that flows started there become its children. */
  readonly run: <T>(work: () => T) => T;
  readonly end: (ending: Ending) => void;
}

export function endingOf(outcome: Outcome): Ending {
  const isOk = holdsValue(outcome);
  if (!isOk && isResult(outcome)) tracing.trails?.share(outcome, outcome);
  return { track: isOk ? 'ok' : 'err', payload: payloadOf(outcome), isFailing: !isOk };
}

export function threw(payload: unknown): Ending {
  return { track: 'threw', payload, isFailing: true };
}

/** Reports how an AsyncResult ends. It must have another handler, or its rejection would be hidden. */
export function observe(source: Pending, onEnd: (ending: Ending) => void): void {
  promiseOf(source).then(
    (result) => {
      onEnd(isOutcome(result) ? endingOf(result) : threw(result));
    },
    (thrown: unknown) => {
      onEnd(threw(thrown));
    },
  );
}

let lastId = 0;

/** Keeps count of a flow's steps, and notifies its observers. It holds no step and no payload. */
export class LiveFlow {
  readonly id = ++lastId;
  readonly start: Point = { flow: this, id: 0, isFollowed: false, isFailing: false };
  private readonly observers: FlowObserver[];
  private lastStep = 0;
  private pending = 0;
  private unobservedOrigin = false;
  private failures = 0;
  private hasHandled = false;

  constructor(
    name: string,
    source: SourceLocation | undefined,
    observers: Iterable<Observer>,
    start = now(),
  ) {
    const parent = currentContext()?.parent();
    const flow = {
      id: this.id,
      name,
      start,
      ...(source && { source }),
      ...(parent && { parent }),
    };
    this.observers = notify(observers, (observer) => observer.startFlow(flow));
  }

  get isObserved(): boolean {
    return this.observers.length > 0;
  }

  /** The id that the next step will get. */
  get nextStep(): number {
    return this.lastStep + 1;
  }

  /** Starts the flow at a Result, or at an AsyncResult that `awaitOrigin` will observe. */
  startAt(source: object): void {
    this.join();
    if (isResult(source)) this.setOrigin(endingOf(source));
    else this.unobservedOrigin = true;
  }

  /** Called whenever something is about to handle one of the flow's AsyncResults. */
  awaitOrigin(source: Pending): void {
    if (this.unobservedOrigin)
      observe(source, (ending) => {
        this.setOrigin(ending);
      });
    this.unobservedOrigin = false;
  }

  /** Adds a step after a point, to be begun now or later, and returns the point at its end. */
  follow(previous: Point): Point {
    this.leave(previous);
    return this.join();
  }

  /** A point that is yet to be reached; the flow is active until then. */
  join(): Point {
    if (this.pending++ === 0) this.update();
    return { flow: this, id: 0, isFollowed: false, isFailing: false };
  }

  /** Makes a point from `join` stand for the end of the step before it. */
  close(point: Point, previous: Point, ending: Ending): void {
    this.leave(previous);
    point.id = previous.id;
    this.reach(point, ending);
  }

  begin(previous: Point, point: Point, call: Call, start = now()): FlowStep {
    point.id = ++this.lastStep;
    const step = { id: point.id, after: previous.id, ...call, start };
    const observers = notify(this.observers, (observer) => observer.startStep(step));
    const context = { parent: () => ({ flow: this.id, step: point.id }) };
    return {
      run: (work) => runIn(context, observers, work),
      end: (ending) => {
        const end = { handled: false, ...ending, end: now() };
        notify(observers, (observer) => {
          observer.end(end);
        });
        this.reach(point, ending);
      },
    };
  }

  /** Runs a stretch of a generator's body. */
  run<T>(context: Context, work: () => T): T {
    return runIn(context, this.observers, work);
  }

  private setOrigin(ending: Ending): void {
    const end = { ...ending, handled: false, end: now() };
    notify(this.observers, (observer) => {
      observer.origin(end);
    });
    this.reach(this.start, ending);
  }

  private leave(point: Point): void {
    if (point.isFailing && !point.isFollowed) this.failures--;
    point.isFollowed = true;
  }

  private reach(point: Point, { isFailing, handled = false }: Ending): void {
    point.isFailing = isFailing;
    if (isFailing && !point.isFollowed) this.failures++;
    this.hasHandled ||= handled;
    this.pending--;
    this.update();
  }

  private update(): void {
    const settled: FlowStatus =
      this.failures > 0 ? 'failed' : this.hasHandled ? 'handled' : 'success';
    const time = now();
    notify(this.observers, (observer) => {
      observer.update(this.pending > 0 ? 'active' : settled, time);
    });
  }
}

function runIn<T>(context: Context, scopes: readonly Scoped[], work: () => T): T {
  const scoped = scopes.reduce(
    (inner, scope) => () => (scope.within ? scope.within(inner) : inner()),
    work,
  );
  return inContext(context, scoped);
}

/** Calls each observer, and collects what they return. An observer that throws must not change the program's outcome. */
function notify<Listener, Returned>(
  observers: Iterable<Listener>,
  call: (observer: Listener) => Returned,
): NonNullable<Returned>[] {
  const values: NonNullable<Returned>[] = [];
  for (const observer of observers) {
    try {
      const value = call(observer);
      if (value) values.push(value);
    } catch {
      // It misses this event.
    }
  }
  return values;
}
