// Runs an intercepted method, sync or async, and reports the step to its two listeners: the trail
// recorder, and the flow of a traced receiver.
import { tracing, type Trails } from '../../core/internal.js';
import { isThenable } from '../../support/thenable.js';
import { isOutcome, isPending, type Outcome } from './outcomes.js';
import type { Method } from './roles.js';
import type { Site } from './site.js';

/** One call of a method that is a step. */
export interface StepCall {
  readonly method: Method;
  /** The name that the user called, such as `mapAsync` for `map`. */
  readonly operation: string;
  readonly args: unknown[];
  readonly site: Site;
}

/** Listens to one call. */
export interface StepListener {
  /** Is called when the step gets its input, which for an async step is later than the call. */
  begin(input: Outcome): RunningStep | undefined;
  /** Is called instead of `begin` if an earlier async step threw. */
  skip?(thrown: unknown): void;
}

export interface RunningStep {
  /** Runs the step's work in the listener's context. */
  readonly run?: (work: () => unknown) => unknown;
  returned(output: unknown): void;
  threw(thrown: unknown): void;
}

/** The trail recorder, which any copy of the package may have installed. Those up to 1.1.0 lack `onStep`. */
export interface StepTrails extends Trails {
  onStep?(receiver: object, call: StepCall): StepListener | undefined;
}

export type AnyMethod = (this: object, ...args: unknown[]) => unknown;

/** The key under which a patched method keeps the method that it replaced. */
export const ORIGINAL = Symbol.for('twotrack.original');

/** Calls the class's own method, and reports the step. */
export function runStep(receiver: object, call: StepCall, flow?: StepListener): unknown {
  const trails: StepTrails | undefined = tracing.trails;
  const listeners = [trails?.onStep?.(receiver, call), flow].filter((one) => one !== undefined);
  const patched: AnyMethod & { [ORIGINAL]?: AnyMethod } = methodOf(receiver, call.method);
  const method = patched[ORIGINAL] ?? patched;
  if (!isPending(receiver))
    return report(listeners, receiver, () => method.apply(receiver, call.args));
  const promise = innerPromise(receiver);
  return method.apply(promise ? standInFor(receiver, promise, listeners) : receiver, call.args);
}

/** Returns the method of an object's class, rather than a traced object's own. */
export function methodOf(receiver: object, name: string): AnyMethod {
  // Cast: only methods of the class are intercepted.
  return Reflect.get(Reflect.getPrototypeOf(receiver) as object, name) as AnyMethod;
}

/** Returns the private promise of an AsyncResult or the like, and `undefined` for a stand-in. */
export function innerPromise(pending: object): Promise<unknown> | undefined {
  const promise: unknown = Reflect.get(pending, 'promise');
  return promise instanceof Promise ? promise : undefined;
}

/** Returns an object of the same class with the given fields. */
export function withFields(instance: object, fields: object): object {
  // Cast: `Object.create` returns `any`.
  return Object.assign(Object.create(Reflect.getPrototypeOf(instance)) as object, fields);
}

/**
 * Each async method adds one reaction to its `promise` field, and the stand-in wraps that reaction.
 * This adds no microtask to the chain, and no handler to its end, which would hide a rejection.
 */
function standInFor(pending: object, promise: Promise<unknown>, listeners: StepListener[]): object {
  let input: Outcome | undefined;
  const skip = (thrown: unknown): void => {
    for (const listener of listeners) listener.skip?.(thrown);
  };
  promise.then((settled) => {
    if (isOutcome(settled)) input = settled;
    else skip(settled);
  }, skip);

  const react = (work: () => unknown, output?: Outcome): unknown =>
    input ? report(listeners, input, work, { output }) : work();
  return withFields(pending, {
    promise: {
      then: (reaction: (settled: unknown) => unknown) =>
        promise.then((settled) => react(() => reaction(settled))),
      finally: (effect: () => unknown) => promise.finally(() => react(effect, input)),
    },
  });
}

/** Runs a step's work. With `awaited`, the step ends when the work settles, with `output` if that is set. */
function report(
  listeners: readonly StepListener[],
  input: Outcome,
  work: () => unknown,
  awaited?: { readonly output: Outcome | undefined },
): unknown {
  const steps = listeners.map((one) => one.begin(input)).filter((step) => step !== undefined);
  const onReturn = (value: unknown): void => {
    for (const step of steps) step.returned(awaited?.output ?? value);
  };
  const onThrow = (thrown: unknown): void => {
    for (const step of steps) step.threw(thrown);
  };
  let value: unknown;
  try {
    const run = steps.at(-1)?.run;
    value = run ? run(work) : work();
  } catch (thrown) {
    onThrow(thrown);
    throw thrown;
  }
  if (!awaited || steps.length === 0 || !isThenable(value)) {
    onReturn(value);
    return value;
  }
  // The chain adopts this promise, so it is handled anyway. A foreign `then` must be called only once.
  const adopted = Promise.resolve(value);
  adopted.then(onReturn, onThrow);
  return adopted;
}
