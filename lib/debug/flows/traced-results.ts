// A traced outcome is a copy of a plain one that knows its point in a flow. It has the same prototype
// and enumerable fields, so it compares, prints and clones alike. Its own methods are not enumerable.
import { isResult, tracing } from '../../core/internal.js';
import { kindOf } from '../../support/kind.js';
import { isOutcome, isPending, type Pending } from '../steps/outcomes.js';
import { OPERATIONS, type Method } from '../steps/roles.js';
import { methodOf, runStep, withFields, type StepCall } from '../steps/run-step.js';
import { methodSite } from '../steps/site.js';
import type { Boundary } from '../steps/stack.js';
import { threw, type Point } from './live-flow.js';
import { callOf, conclude, leaves, skips } from './operations.js';

interface Traced {
  readonly plain: object;
  readonly point: Point;
}

type Override = (traced: Traced, args: unknown[], method: Boundary) => unknown;

const tracedObjects = new WeakMap<object, Traced>();

const descriptorsByClass = new Map<object | null, [string, PropertyDescriptor][]>();

const OVERRIDES: Record<string, Override> = {
  // Cast: these are the table's own keys.
  ...Object.fromEntries((Object.keys(OPERATIONS) as Method[]).map((name) => [name, step(name)])),
  mapAsync: asyncStep('map'),
  andThenAsync: asyncStep('andThen'),
  orElseAsync: asyncStep('orElse'),
  toAsync: ({ plain, point }) => createTraced(asyncOf(plain), point),
  toPromise: (traced, args) => consume(traced, 'toPromise', args),
  // `await` calls `then`, and the flow goes on in the Result.
  then(traced, [onResult, onReject]) {
    const onSettled = (result: unknown): unknown => {
      const carried = isOutcome(result) ? createTraced(result, traced.point) : result;
      return typeof onResult === 'function'
        ? Reflect.apply(onResult, undefined, [carried])
        : carried;
    };
    return consume(traced, 'then', [onSettled, onReject]);
  },
};

/** Returns a traced copy of an outcome, or of its async twin, whose steps follow `point`. */
export function createTraced(source: object, point: Point): object {
  const plain = tracedObjects.get(source)?.plain ?? source;
  // Cast: an Operation has private state, and so copies itself.
  const copy =
    kindOf(plain) === 'Operation'
      ? (methodOf(plain, 'change').call(plain, {}) as object)
      : withFields(plain, plain);
  // V8 defines properties faster one by one than from a map of descriptors.
  for (const [name, descriptor] of descriptorsOf(plain))
    Object.defineProperty(copy, name, descriptor);
  tracedObjects.set(copy, { plain, point });
  if (isResult(plain) && plain.isErr) tracing.trails?.share(plain, copy);
  return copy;
}

export function pointOf(outcome: object): Point | undefined {
  return tracedObjects.get(outcome)?.point;
}

function descriptorsOf(plain: object): [string, PropertyDescriptor][] {
  const prototype = Reflect.getPrototypeOf(plain);
  const descriptors =
    descriptorsByClass.get(prototype) ??
    Object.entries(OVERRIDES)
      .filter(([name]) => name in plain)
      .map(([name, override]) => [name, describeMethod(name, override)]);
  descriptorsByClass.set(prototype, descriptors);
  return descriptors;
}

function describeMethod(name: string, override: Override): PropertyDescriptor {
  function method(this: object, ...args: unknown[]): unknown {
    const traced = tracedObjects.get(this);
    // A proxy around a traced object is not in the map, and goes untraced.
    return traced ? override(traced, args, method) : methodOf(this, name).apply(this, args);
  }
  // A stack names a step by its method.
  Object.defineProperty(method, 'name', { value: name });
  return { value: method, writable: true, configurable: true };
}

function step(method: Method): Override {
  return (traced, args, called) =>
    record(traced, { method, operation: method, args, site: methodSite(called, 1) });
}

/** Overrides a method such as `mapAsync`, which takes a microtask only on the track that it acts on. */
function asyncStep(method: Method): Override {
  return ({ plain, point }, args, called) => {
    const call = { method, operation: `${method}Async`, args, site: methodSite(called, 1) };
    if (!skips(call, plain)) return record({ plain: asyncOf(plain), point }, call);
    // Cast: a skipped step returns its traced outcome.
    return (record({ plain, point }, call) as { toAsync(): unknown }).toAsync();
  };
}

function record({ plain, point: previous }: Traced, call: StepCall): unknown {
  const { flow } = previous;
  if (isPending(plain)) flow.awaitOrigin(plain);
  const point = flow.follow(previous);
  const output = runStep(plain, call, {
    begin(input) {
      const { run, end } = flow.begin(previous, point, callOf(call, input));
      return {
        run,
        returned: (value) => {
          end(conclude(call, input, value));
        },
        threw: (thrown) => {
          end(threw(thrown));
        },
      };
    },
    skip(payload) {
      flow.begin(previous, point, callOf(call)).end({ track: 'skipped', payload, isFailing: true });
    },
  });
  const goesOn = !leaves(call.method) && (isOutcome(output) || isPending(output));
  return goesOn ? createTraced(output, point) : output;
}

function consume({ plain, point }: Traced, method: string, args: unknown[]): unknown {
  // Cast: only the async classes have these methods.
  point.flow.awaitOrigin(plain as Pending);
  return methodOf(plain, method).apply(plain, args);
}

function asyncOf(plain: object): Pending {
  // Cast: each of the three classes has an async twin.
  return methodOf(plain, 'toAsync').call(plain) as Pending;
}
