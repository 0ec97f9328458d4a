import type { Point } from './live-flow.js';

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

/**
 * Makes traced variants. Each has the prototype and the enumerable fields of its plain twin, so
 * that it compares, prints and clones alike; the traced methods are own and not enumerable.
 */
export class Variants<Plain extends object> {
  private readonly behind = new WeakMap<object, Behind<Plain>>();
  private readonly methods: [name: string, descriptor: PropertyDescriptor][] = [];

  constructor(overrides: Record<string, Override<Plain>>) {
    const { behind } = this;
    for (const [name, override] of Object.entries(overrides)) {
      const value = function traced(this: object, ...args: unknown[]): unknown {
        const found = behind.get(this);
        // A proxy around a variant is not in the map, and goes untraced.
        return found ? override(found, args, traced) : invoke(this, name, args);
      };
      this.methods.push([name, { value, writable: true, configurable: true }]);
    }
  }

  create(source: Plain, point: Point): Plain {
    const plain = this.behind.get(source)?.plain ?? source;
    // Cast: an object with the same prototype and fields is of the same class.
    const variant = Object.assign(Object.create(Reflect.getPrototypeOf(plain)) as object, plain);
    // One by one, which V8 does faster than a map of descriptors.
    for (const [name, descriptor] of this.methods) Object.defineProperty(variant, name, descriptor);
    this.behind.set(variant, { plain, point });
    return variant;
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
