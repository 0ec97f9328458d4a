import type { AnyResult, AsyncResult } from '../../core/index.js';
import { isResult } from '../../core/internal.js';
import { runAsyncStep } from './async-step.js';
import { threw } from './live-flow.js';
import {
  callOf,
  conclude,
  leaves,
  OPERATIONS,
  skips,
  type Invocation,
  type Method,
} from './operations.js';
import { sourceOf } from './source.js';
import { invoke, Variants, type Behind, type Override } from './variant.js';

type Pending = AsyncResult<unknown, unknown>;

export const results: Variants<AnyResult> = new Variants({
  ...overridesFor(syncStep),
  toAsync: ({ plain, point }) => asyncResults.create(plain.toAsync(), point),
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
      isResult(result) ? results.create(result, point) : result;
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

function syncStep({ plain, point: previous }: Behind<AnyResult>, invocation: Invocation): unknown {
  const { flow } = previous;
  const point = flow.follow(previous);
  const step = flow.begin(previous, point, callOf(invocation, plain));
  let output: unknown;
  try {
    output = step.run(() => invoke(plain, invocation.method, invocation.args));
  } catch (thrown) {
    step.end(threw(thrown));
    throw thrown;
  }
  step.end(conclude(invocation, plain, output));
  return !leaves(invocation.method) && isResult(output) ? results.create(output, point) : output;
}

function asyncStep({ plain, point: previous }: Behind<Pending>, invocation: Invocation): unknown {
  previous.flow.awaitOrigin(plain);
  const point = previous.flow.follow(previous);
  const output = runAsyncStep(plain, invocation, previous, point);
  // Cast: every method that stays in the chain gives an AsyncResult.
  return leaves(invocation.method) ? output : asyncResults.create(output as Pending, point);
}

/** `mapAsync` and its kin, which take a microtask only on the track that they act on. */
function crossing(method: Method): Override<AnyResult> {
  return (behind, args, boundary) => {
    const invocation = { method, args, operation: `${method}Async`, source: sourceOf(boundary) };
    if (!skips(invocation, behind.plain))
      return asyncStep({ plain: behind.plain.toAsync(), point: behind.point }, invocation);
    // Cast: a skipped step gives its Result back.
    return (syncStep(behind, invocation) as AnyResult).toAsync();
  };
}
