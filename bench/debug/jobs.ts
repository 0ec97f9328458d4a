import { AsyncResult, Result } from 'twotrack';
import { recordTrails, startRecording, trailOf } from 'twotrack/debug';
import type { Job } from '../harness/protocol.js';

export const stepsPerFlow = 5;

/** What a run of this many flows, a multiple of five, must answer. */
export const checksumOf = (flows: number): number => (flows / 5) * (4 * 1080 - 1);

interface Order {
  readonly id: number;
  readonly sku: string;
  readonly total: number;
}

const orderOf = (id: number): Order => ({ id, sku: 'teapot', total: 1000 });
const reserve = (order: Order) =>
  order.id % 5 === 0 ? Result.err('outOfStock') : Result.ok(order);
const discount = (order: Order): Order => ({ ...order, total: order.total - 100 });
const charge = (order: Order) => (order.total > 0 ? Result.ok(order) : Result.err('declined'));
const withTax = ({ total }: Order): number => (total * 6) / 5;
const reserveLater = (order: Order) => Promise.resolve(reserve(order));
const discountLater = (order: Order) => Promise.resolve(discount(order));
const chargeLater = (order: Order) => Promise.resolve(charge(order));

const syncFlow = (id: number): number =>
  Result.ok(orderOf(id))
    .trace('order')
    .andThen(reserve)
    .map(discount)
    .andThen(charge)
    .map(withTax)
    .unwrapOr(-1);

const asyncFlow = (id: number): Promise<number> =>
  AsyncResult.ok(orderOf(id))
    .trace('order')
    .andThen(reserveLater)
    .map(discountLater)
    .andThen(chargeLater)
    .map(withTax)
    .unwrapOr(-1);

/** The same steps without `trace`. Order 1 succeeds, and order 0 fails at the first step. */
const syncChain = (id: number) =>
  Result.ok(orderOf(id)).andThen(reserve).map(discount).andThen(charge).map(withTax).mapErr(String);

const asyncChain = (id: number) =>
  AsyncResult.ok(orderOf(id))
    .andThen(reserveLater)
    .map(discountLater)
    .andThen(chargeLater)
    .map(withTax)
    .mapErr(String);

/** Each answers with the number of chains that ended as they should. */
function trailJobs(isOn: boolean): Record<string, Job> {
  const counted = (last: Result<number, string>, count: number): number => {
    if (isOn && last.isErr && trailOf(last).length < stepsPerFlow)
      throw new Error('The trail lacks steps');
    return count;
  };
  const sync =
    (id: number): Job =>
    (size) =>
    () => {
      let count = 0;
      for (let turn = 0; turn < size; turn++) if (syncChain(id).isOk === (id === 1)) count++;
      return counted(syncChain(id), count);
    };
  const async =
    (id: number): Job =>
    (size) =>
    async () => {
      let count = 0;
      for (let turn = 0; turn < size; turn++)
        if ((await asyncChain(id)).isOk === (id === 1)) count++;
      return counted(await asyncChain(id), count);
    };
  return {
    'trails-sync-success': sync(1),
    'trails-sync-failure': sync(0),
    'trails-async-success': async(1),
    'trails-async-failure': async(0),
  };
}

export function load(mode: string): Record<string, Job> {
  const recorder = mode === 'recording' ? startRecording() : undefined;
  if (mode === 'trails') recordTrails();

  const job =
    (flow: (id: number) => number | Promise<number>): Job =>
    (size) =>
    async () => {
      const before = recorder?.flows.at(-1)?.id ?? 0;
      let sum = 0;
      for (let id = 0; id < size; id++) {
        const answer = flow(id);
        sum += typeof answer === 'number' ? answer : await answer;
      }
      const last = recorder?.flows.at(-1);
      if (recorder && (last?.id !== before + size || last.steps.length !== stepsPerFlow))
        throw new Error('The recorder missed the last flow, or some of its steps');
      return sum;
    };

  return {
    ...trailJobs(mode === 'trails'),
    'traced-sync': job(syncFlow),
    'traced-async': job(asyncFlow),
    'traced-heap': job((id) => (id % 2 === 0 ? syncFlow(id) : asyncFlow(id))),
  };
}
