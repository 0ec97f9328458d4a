import { NotFoundError, Result } from 'twotrack';

const audit = () => undefined;
const backorder = () => Result.ok('backordered');
const ship = (): string => {
  throw new TypeError('No address');
};

const reserve = Result.fn('reserve', function* (item: string) {
  yield* Result.ok(item);
  return yield* Result.err(new NotFoundError('Out of stock', { cause: new RangeError('0 left') }));
});
const reserveItem = ({ item }: { item: string }) => reserve(item);

/** Flows with every track, a branch and a child. */
export function runScenario() {
  const order = Result.ok({ item: 'tea', token: 'abc' }).trace('checkout');
  order.tap(audit);
  order.andThen(reserveItem).map(String).orElse(backorder);
  Result.try(() => Result.ok(12n).trace('shipping').map(ship));
}
