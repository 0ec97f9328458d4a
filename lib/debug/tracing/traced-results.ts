import { runAsyncStep } from './async-step.js';
import { threw } from './live-flow.js';
import { callOf, conclude, leaves, skips, type Invocation } from './operations.js';
import { isOutcome, isPending, type Outcome, type Pending } from './outcomes.js';
import { OPERATIONS, type Method } from './roles.js';
import { sourceOf } from './source.js';
import { invoke, invokeStep, Variants, type Behind, type Override } from './variant.js';

export const results: Variants<Outcome> = new Variants({
  ...overridesFor(syncStep),
  toAsync: ({ plain, point }) => asyncResults.create(asyncOf(plain), point),
  mapAsync: crossing('map'),
  andThenAsync: crossing('andThen'),
  orElseAsync: crossing('orElse'),
});

export const asyncResults: Variants<Pending> = new Variants({
  ...overridesFor(asyncStep),
  toPromise({ plain, point }, args) {
    point.flow.awaitOrigin(plain);
    return invoke(plain, 'toPromise', args);
  },
  // What `await` calls: the flow goes on in the Result.
  then({ plain, point }, [onResult, onReject]) {
    point.flow.awaitOrigin(plain);
    const carried = (result: unknown): unknown =>
      isOutcome(result) ? results.create(result, point) : result;
    const onSettled =
      typeof onResult === 'function'
        ? (result: unknown): unknown => Reflect.apply(onResult, undefined, [carried(result)])
        : carried;
    return invoke(plain, 'then', [onSettled, onReject]);
  },
});

function overridesFor<Plain>(
  step: (behind: Behind<Plain>, invocation: Invocation) => unknown,
): Record<string, Override<Plain>> {
  // Cast: these are the table's own keys.
  const methods = Object.keys(OPERATIONS) as Method[];
  return Object.fromEntries(
    methods.map((method): [string, Override<Plain>] => [
      method,
      (behind, args, boundary) =>
        step(behind, { method, args, operation: method, source: sourceOf(boundary) }),
    ]),
  );
}

function syncStep({ plain, point: previous }: Behind<Outcome>, invocation: Invocation): unknown {
  const { flow } = previous;
  const point = flow.follow(previous);
  const step = flow.begin(previous, point, callOf(invocation, plain));
  let output: unknown;
  try {
    output = step.run(() => invokeStep(plain, invocation));
  } catch (thrown) {
    step.end(threw(thrown));
    throw thrown;
  }
  step.end(conclude(invocation, plain, output));
  return !leaves(invocation.method) && isOutcome(output) ? results.create(output, point) : output;
}

function asyncStep({ plain, point: previous }: Behind<Pending>, invocation: Invocation): unknown {
  previous.flow.awaitOrigin(plain);
  const point = previous.flow.follow(previous);
  const output = runAsyncStep(plain, invocation, previous, point);
  return isPending(output) ? asyncResults.create(output, point) : output;
}

/** `mapAsync` and its kin, which take a microtask only on the track that they act on. */
function crossing(method: Method): Override<Outcome> {
  return (behind, args, boundary) => {
    const invocation = { method, args, operation: `${method}Async`, source: sourceOf(boundary) };
    if (!skips(invocation, behind.plain))
      return asyncStep({ plain: asyncOf(behind.plain), point: behind.point }, invocation);
    // Cast: a skipped step gives its traced outcome back.
    return (syncStep(behind, invocation) as { toAsync(): unknown }).toAsync();
  };
}

function asyncOf(plain: Outcome): Pending {
  // Cast: each of the three classes has an async twin.
  return invoke(plain, 'toAsync', []) as Pending;
}
