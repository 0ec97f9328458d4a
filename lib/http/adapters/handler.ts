import type { OkOf } from '../../core/index.js';
import type { ErrorContext, OutcomeLike, ResponseOptions } from '../options.js';

/**
 * A route's handler, whose parameters take their types from where the route is registered.
 *
 * The condition always holds, and is what carries `'/users/:id'` into `request.params`. Frameworks
 * derive that in the default of a type parameter, which the compiler leaves out when it infers
 * `Incoming`, but fills in (from TypeScript 5.9 on) when it resolves a conditional parameter type.
 */
export type RouteHandler<Incoming, Least, Rest extends unknown[], Returned, This = unknown> = [
  Incoming,
] extends [Least]
  ? (this: This, request: Incoming, ...rest: Rest) => Returned
  : never;

/**
 * The options of a route whose handler returns `Returned`.
 *
 * The compiler checks `{ map: toDto }` once before it has read the handler, while `Returned` is
 * still its constraint: `never` makes any function pass that check.
 */
export type RouteOptions<Returned, Mapped = unknown, Context = ErrorContext> = ResponseOptions<
  OutcomeLike extends Returned ? never : OkOf<Returned>,
  Mapped,
  Context
>;
