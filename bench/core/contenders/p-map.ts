// No Result library, but what most programs bound their concurrency with. It gives a step no signal.
import pMap from 'p-map';
import type { Contender } from '../contender.js';
import { concurrency, exists, orderFor, spotCheck, type Order } from '../orders.js';

const findLater = (id: number): Promise<Order> =>
  exists(id) ? Promise.resolve(orderFor(id)) : Promise.reject(new Error('missing'));

export const contender: Contender = {
  traverse: (ids) => pMap(ids, findLater, { concurrency }).then(spotCheck),
};
