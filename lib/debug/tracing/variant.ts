import { isResult } from '../../core/internal.js';
import { kindOf } from '../../support/kind.js';
import { currentKeeper } from '../trails/record-trails.js';
import { Site } from '../trails/site.js';
import type { Point } from './live-flow.js';
import type { Invocation } from './operations.js';

/** What stands behind a traced variant. */
export interface Behind<Plain> {
  readonly plain: Plain;
  readonly point: Point;
}

export type Override<Plain> = (
  behind: Behind<Plain>,
  args: unknown[],
  boundary: (...args: never[]) => unknown,
) => unknown;

type Descriptors = [name: string, descriptor: PropertyDescriptor][];

/**
 * Makes traced variants. Each has the prototype and the enumerable fields of its plain twin, so
 * that it compares, prints and clones alike; the traced methods are own and not enumerable.
 */
export class Variants<Plain extends object> {
  private readonly behind = new WeakMap<object, Behind<Plain>>();
  private readonly methods: Descriptors = [];
  private readonly methodsByClass = new Map<object | null, Descriptors>();

  constructor(overrides: Record<string, Override<Plain>>) {
    const { behind } = this;
    for (const [name, override] of Object.entries(overrides)) {
      const value = function traced(this: object, ...args: unknown[]): unknown {
        const found = behind.get(this);
        // A proxy around a variant is not in the map, and goes untraced.
        return found ? override(found, args, traced) : invoke(this, name, args);
      };
      // Stacks, and so trails, name a step by it.
      Object.defineProperty(value, 'name', { value: name });
      this.methods.push([name, { value, writable: true, configurable: true }]);
    }
  }

  create(source: Plain, point: Point): Plain {
    const plain = this.behind.get(source)?.plain ?? source;
    const prototype = Reflect.getPrototypeOf(plain);
    const methods =
      this.methodsByClass.get(prototype) ?? this.methods.filter(([name]) => name in plain);
    this.methodsByClass.set(prototype, methods);

    // Casts: an object with the same prototype and fields is of the same class. An Operation has
    // private state, and so copies itself.
    const variant =
      kindOf(plain) === 'Operation'
        ? (invoke(plain, 'change', [{}]) as Plain)
        : Object.assign(Object.create(prototype) as object, plain);
    // One by one, which V8 does faster than a map of descriptors.
    for (const [name, descriptor] of methods) Object.defineProperty(variant, name, descriptor);
    this.behind.set(variant, { plain, point });
    if (isResult(plain) && plain.isErr) currentKeeper()?.share(plain, variant);
    return variant;
  }

  pointOf(variant: object): Point | undefined {
    return this.behind.get(variant)?.point;
  }
}

/** Calls a step's own method. Trails are told its place, which lies too far up the stack for them. */
export function invokeStep(
  receiver: object,
  { method, args, operation, source }: Invocation,
  plain = receiver,
): unknown {
  const keeper = currentKeeper();
  if (!keeper) return invoke(receiver, method, args);
  const outer = keeper.nextSite;
  keeper.nextSite = { receiver, plain, site: Site.at(operation, source) };
  try {
    return invoke(receiver, method, args);
  } finally {
    keeper.nextSite = outer;
  }
}

/** Calls the class's own method, past any traced one. */
export function invoke(receiver: object, method: string, args: unknown[]): unknown {
  // Cast: only methods of the class are traced.
  const prototype = Reflect.getPrototypeOf(receiver) as Record<
    string,
    (...args: unknown[]) => unknown
  >;
  return prototype[method]?.apply(receiver, args);
}
