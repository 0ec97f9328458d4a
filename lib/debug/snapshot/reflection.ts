import { hostProcess } from '../../support/host-process.js';
import { KIND } from '../../support/kind.js';

// Ways to look at an object that run none of its owner's code.

/** What `read` gives for an accessor. */
export const GETTER = Symbol('getter');

/** A proxy can make a chain of prototypes endless. */
const MAX_PROTOTYPES = 32;

const types = hostProcess().getBuiltinModule?.('node:util').types;

/** Only Node can tell. Elsewhere a proxy is read like any object, though never through `get`. */
export function isProxy(value: object): boolean {
  return types?.isProxy(value) ?? false;
}

/** An object and its prototypes, nearest first, as far as the first proxy. */
export function lineageOf(object: object): object[] {
  const lineage: object[] = [];
  let next: object | null = object;
  while (next && !isProxy(next) && lineage.length < MAX_PROTOTYPES) {
    lineage.push(next);
    next = Reflect.getPrototypeOf(next);
  }
  return lineage;
}

export function read(object: object, key: PropertyKey): unknown {
  return valueOf(Reflect.getOwnPropertyDescriptor(object, key));
}

export function readInherited(lineage: readonly object[], key: PropertyKey): unknown {
  return valueOf(find(lineage, key));
}

/** Like `kindOf`, whose plain property access could reach a proxy. The brand's getters are ours. */
export function brandOf(lineage: readonly object[]): unknown {
  const brand = find(lineage, KIND);
  return brand?.get ? brand.get.call(lineage[0]) : brand?.value;
}

/** The names of an object's classes, nearest first. Unlike `instanceof`, they hold across realms. */
export function classesOf(lineage: readonly object[]): string[] {
  return lineage.slice(1).map((prototype) => nameOf(read(prototype, 'constructor')));
}

export function nameOf(callable: unknown): string {
  const name = typeof callable === 'function' && !isProxy(callable) && read(callable, 'name');
  return typeof name === 'string' ? name : '';
}

/** Asks a built-in class's own getter, past any override. It throws for an impostor. */
export function readBuiltIn(builtIn: { prototype: object }, key: string, object: object): unknown {
  return Reflect.get(builtIn.prototype, key, object);
}

function find(lineage: readonly object[], key: PropertyKey): PropertyDescriptor | undefined {
  for (const owner of lineage) {
    const descriptor = Reflect.getOwnPropertyDescriptor(owner, key);
    if (descriptor) return descriptor;
  }
  return undefined;
}

function valueOf(descriptor: PropertyDescriptor | undefined): unknown {
  return descriptor?.get ? GETTER : descriptor?.value;
}
