// An Err made five calls and two awaits below a handler. The specs find lines by their comments.
import { AsyncResult, Result } from 'twotrack';

function readStock(item: string) {
  return Result.okIf(item === 'tea', 1, 'soldOut'); // origin
}
function reserve(item: string) {
  return readStock(item).map((count) => ({ item, count })); // reserve
}
async function loadBasket(item: string) {
  await Promise.resolve();
  return Result.ok(item).andThen(reserve); // basket
}
async function price(item: string) {
  const basket = await loadBasket(item); // awaited
  return basket.mapErr((reason) => ({ reason })); // replaced
}
export function checkOut(item: string) {
  return AsyncResult.gen(function* () {
    const started = AsyncResult.from(price(item)); // from
    const totalled = started.map(({ count }) => count * 3); // later
    return yield* totalled; // yielded
  }); // generated
}
export const handle = (item: string) => checkOut(item).tapErr(() => undefined); // handler
