import { z } from 'zod';

/** The body of `POST /orders`. */
export const NewOrder = z.object({
  email: z.email('must be an email address'),
  country: z.string().regex(/^[A-Z]{2}$/, 'must be a two-letter code'),
  items: z
    .array(z.object({ sku: z.string(), quantity: z.int().min(1, 'must be at least 1') }))
    .min(1, 'must not be empty'),
});
export type NewOrder = z.infer<typeof NewOrder>;

/** The query of `GET /orders`. */
export const OrderFilter = NewOrder.pick({ email: true }).partial();
export type OrderFilter = z.infer<typeof OrderFilter>;

export type Item = NewOrder['items'][number];

export interface Order extends NewOrder {
  readonly id: string;
  /** In cents, as every amount is. */
  readonly total: number;
  readonly paymentId: string;
  readonly carrier: string;
}
