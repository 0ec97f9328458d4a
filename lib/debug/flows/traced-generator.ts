import { AsyncResult } from '../../core/index.js';
import { isResult, lift, promiseOf, type AnyGenerator } from '../../core/internal.js';
import { isThenable } from '../../support/thenable.js';
import type { SourceLocation } from '../flow.js';
import type { Context } from './context.js';
import { endingOf, observe, threw, type Ending, type LiveFlow } from './live-flow.js';
import { now } from '../steps/clock.js';
import { isPending } from '../steps/outcomes.js';
import { hookSource } from '../steps/site.js';
import { createTraced } from './traced-results.js';

/** Runs a named generator as a flow, and returns a traced copy of its outcome. */
export function traceGenerator(
  flow: LiveFlow,
  begin: () => AnyGenerator,
  drive: (begin: () => AnyGenerator) => unknown,
): unknown {
  let latest = flow.start;
  let latestEnding: Ending | undefined;
  let stoppedBy: Ending | undefined;
  let isFinished = false;
  // A step's time includes making the Result that it yields, and so starts where the last one ended.
  let since = now();
  // A chain may be hung on an async outcome before it is known which step comes last.
  const exit = flow.join();

  function add(operation: string, source?: SourceLocation): (ending: Ending) => void {
    const point = flow.follow(latest);
    const step = flow.begin(latest, point, { operation, ...(source && { source }) }, since);
    latest = point;
    return (ending) => {
      step.end(ending);
      latestEnding = ending;
      if (ending.track === 'err') stoppedBy ??= ending;
      since = now();
    };
  }

  function finish(ending: Ending): void {
    if (isFinished) return;
    isFinished = true;
    // A failure that no `yield*` explains gets a step of its own.
    if (ending.track !== (stoppedBy ?? latestEnding)?.track && ending.track !== 'ok')
      add('return')(ending);
    flow.close(exit, latest, ending);
  }

  function onThrow(thrown: unknown): void {
    finish(threw(thrown));
  }

  /** The driver awaits every promise that is seen here, so observing one hides no rejection. */
  function onStep({ done, value }: IteratorResult<unknown, unknown>): void {
    if (!done) return;
    if (stoppedBy) finish(stoppedBy);
    else if (value instanceof AsyncResult || value instanceof Promise)
      promiseOf<unknown>(value).then(onReturned, onThrow);
    else onReturned(value);
  }

  function onReturned(value: unknown): void {
    finish(endingOf(lift(value, 'Result')));
  }

  const context: Context = {
    parent: () => ({ flow: flow.id, step: flow.nextStep }),
    onYield(source, boundary) {
      if (!isResult(source) && !(source instanceof AsyncResult)) return;
      const end = add('yield*', hookSource(boundary, 1));
      if (isResult(source)) end(endingOf(source));
      else observe(source, end);
    },
  };

  function observed<T>(work: () => T): T {
    try {
      return flow.run(context, work);
    } catch (thrown) {
      onThrow(thrown);
      throw thrown;
    }
  }

  function beginObserved(): AnyGenerator {
    const generator = observed(begin);
    const resume = (method: 'next' | 'return' | 'throw') => (sent: unknown) => {
      const step = observed(() => generator[method](sent));
      if (isThenable(step)) step.then(onStep, onThrow);
      else onStep(step);
      return step;
    };
    // Cast: these are all that a driver calls.
    return {
      next: resume('next'),
      return: resume('return'),
      throw: resume('throw'),
    } as AnyGenerator;
  }

  let outcome: unknown;
  try {
    outcome = drive(beginObserved);
  } catch (misuse) {
    onThrow(misuse);
    throw misuse;
  }
  return isResult(outcome) || isPending(outcome) ? createTraced(outcome, exit) : outcome;
}
