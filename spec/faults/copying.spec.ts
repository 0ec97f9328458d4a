import { expect, it } from '@jest/globals';
import { Fault } from 'twotrack';

class OutOfStock extends Fault.define('OutOfStock', { category: 'conflict' }) {
  constructor(readonly product: string) {
    super(`No ${product}`, { meta: { shop: 1, shelf: 2 }, cause: 'sold', detail: 'Come back' });
  }
}

it.each<[string, (fault: OutOfStock) => OutOfStock, object]>([
  [
    'withMeta',
    (fault) => fault.withMeta({ shelf: 3, box: 4 }),
    { meta: { shop: 1, shelf: 3, box: 4 } },
  ],
  ['causedBy', (fault) => fault.causedBy('stolen'), { cause: 'stolen' }],
  ['withContext', (fault) => fault.withContext('Ordering'), { message: 'Ordering: No tea' }],
])('%s gives a changed copy of the same class', (_name, copy, changes) => {
  const original = new OutOfStock('tea');
  const before = structuredClone(original.toJSON());
  const copied = copy(original);
  expect(copied).toBeInstanceOf(OutOfStock);
  expect(copied.product).toBe('tea');
  expect(copied.toJSON()).toEqual({ ...before, ...changes });
  expect(original.toJSON()).toEqual(before);
});

it('copies a frozen fault', () => {
  const copied = Object.freeze(new OutOfStock('tea'))
    .withContext('Ordering')
    .withContext('Checkout');
  expect(copied.message).toBe('Checkout: Ordering: No tea');
});
