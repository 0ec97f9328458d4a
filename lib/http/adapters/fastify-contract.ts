// What `documentFaults` needs to know about the functions that an app hands to Fastify.
import { defineHidden } from '../../support/define-hidden.js';
import { propertyOf } from '../../support/property.js';
import type { ResponseOptions } from '../options.js';

/** Every copy of the package shares the key. */
const CONTRACT = /* @__PURE__ */ Symbol.for('twotrack.contract');

/** What is known about a route's handler, a guard or an error handler. */
export interface Contract {
  /** The options that it responds with, including its `faults`. */
  readonly options: ResponseOptions<never> & { readonly faults?: unknown };
  /** The Fastify instances that it was registered on. */
  readonly scopes: Set<WeakRef<object>>;
}

/**
 * Attaches its options to a route's handler or an error handler. A `transform` of
 * `@fastify/swagger` is told a route's options, but not the instance that has its other hooks and
 * its error handler. Fastify binds each handler to that instance, so `bind` records it.
 */
export function withContract<Handler extends (...args: never) => unknown>(
  handler: Handler,
  options: Contract['options'],
): Handler {
  const contract: Contract = { options, scopes: new Set() };
  const { scopes } = contract;
  function bind(this: Handler, scope: unknown, ...args: unknown[]): unknown {
    for (const known of scopes) if (!known.deref() || known.deref() === scope) scopes.delete(known);
    if (typeof scope === 'object' && scope !== null) scopes.add(new WeakRef(scope));
    // Cast: `bind` returns a function.
    const bound = Function.prototype.bind.call(this, scope, ...args) as Handler;
    defineHidden(bound, { [CONTRACT]: contract });
    return bound;
  }
  defineHidden(handler, { [CONTRACT]: contract, bind });
  return handler;
}

/** Returns what `withContract` attached to a function, if anything. */
export function contractOf(handler: unknown): Contract | undefined {
  // Cast: only `withContract` sets this property.
  return propertyOf(handler, CONTRACT) as Contract | undefined;
}
