// Every amount is in cents.
import { z } from 'zod';

export const Item = z.object({ sku: z.string(), quantity: z.int().min(1, 'must be at least 1') });
export type Item = z.infer<typeof Item>;

export const NewOrder = z.object({
  email: z.email('must be an email address'),
  country: z.string().regex(/^[A-Z]{2}$/, 'must be a two-letter code'),
  items: z.array(Item).min(1, 'must not be empty'),
});
export type NewOrder = z.infer<typeof NewOrder>;

export const Order = z.object({
  id: z.string(),
  ...NewOrder.shape,
  total: z.number(),
  paymentId: z.string(),
  carrier: z.string(),
});

export const Product = z.object({ sku: z.string(), price: z.number(), stock: z.number() });

export const Payment = z.object({
  id: z.string(),
  amount: z.number(),
  status: z.enum(['charged', 'refunded']),
});
export type Payment = z.infer<typeof Payment>;
