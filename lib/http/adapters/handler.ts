/**
 * A route's handler, whose parameters take their types from the place where the route is mounted.
 *
 * It is a plain function type in the end. The condition is what carries `'/users/:id'` into
 * `request.params`: the frameworks derive that in the default of a type parameter, which the
 * compiler leaves out when it infers `Incoming`. While nothing is inferred (`Incoming` is still
 * `Least`, its constraint) this type is `unknown`, and on that answer TypeScript 5.9 and later ask
 * the outer call again, with its defaults.
 */
export type Handler<Incoming, Least, Rest extends unknown[], Returned> = Least extends Incoming
  ? [Returned] extends [never]
    ? unknown
    : (request: Incoming, ...rest: Rest) => Returned
  : (request: Incoming, ...rest: Rest) => Returned;
