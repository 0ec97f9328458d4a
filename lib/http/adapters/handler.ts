import type { OkOf } from '../../core/index.js';
import type { FaultsOption } from '../contract/listing.js';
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

/** The options of a route that may list its `faults`. */
export type ListingOptions<Returned, Faults, Mapped = unknown> = RouteOptions<Returned, Mapped> &
  FaultsOption<Returned, Faults>;

/**
 * `Handler`, in a route that may list its `faults`. `Read` is the handler once the compiler has read it.
 *
 * Once the compiler has inferred `Faults`, it stops filling in the framework's defaults that
 * `RouteHandler` needs, unless the parameter's type is `unknown` (from TypeScript 6 on). So the type
 * is `unknown` while the handler is unread and `Incoming` is not inferred. The first two conditions
 * hide that case from the type's constraint, where the handler's parameters then get their types.
 */
export type ListingHandler<Handler, Incoming, Least, Faults, Read> = Faults extends unknown
  ? object extends Faults
    ? Handler
    : [Least, unknown] extends [Incoming, Read]
      ? Read
      : Handler
  : never;
