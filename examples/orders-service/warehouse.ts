import { Result } from 'twotrack';
import { OutOfStock, Undeliverable, UnknownProduct } from './faults.js';
import type { Item } from './schemas.js';

export interface Product {
  readonly sku: string;
  readonly price: number;
  stock: number;
}

/** Goods that are set aside for one order. */
export interface Reservation {
  readonly total: number;
  readonly lines: readonly { readonly product: Product; readonly quantity: number }[];
}

const carriers = new Map([
  ['DE', 'road'],
  ['FR', 'road'],
  ['US', 'air'],
]);

export class Warehouse {
  readonly products: readonly Product[] = [
    { sku: 'tea', price: 450, stock: 100 },
    { sku: 'teapot', price: 3200, stock: 2 },
    { sku: 'samovar', price: 60_000, stock: 1 },
  ];

  /** Sets all the items aside, or none. */
  reserve(items: readonly Item[]): Result<Reservation, UnknownProduct | OutOfStock> {
    // An order may name a product twice, and the stock must cover the sum.
    const wanted = new Map<string, number>();
    for (const { sku, quantity } of items) wanted.set(sku, (wanted.get(sku) ?? 0) + quantity);

    return Result.traverse(wanted, ([sku, quantity]) =>
      this.find(sku)
        .ensure(
          ({ stock }) => stock >= quantity,
          ({ stock }) => new OutOfStock(sku, stock),
        )
        .map((product) => ({ product, quantity })),
    )
      .trace('reserve stock')
      .tap((lines) => {
        for (const { product, quantity } of lines) product.stock -= quantity;
      })
      .map((lines) => ({
        lines,
        total: lines.reduce((sum, { product, quantity }) => sum + product.price * quantity, 0),
      }));
  }

  release({ lines }: Reservation): void {
    for (const { product, quantity } of lines) product.stock += quantity;
  }

  bookCarrier(country: string): Result<string, Undeliverable> {
    return Result.fromNullable(carriers.get(country), () => new Undeliverable(country));
  }

  private find(sku: string): Result<Product, UnknownProduct> {
    const product = this.products.find((candidate) => candidate.sku === sku);
    return Result.fromNullable(product, () => new UnknownProduct(sku));
  }
}
