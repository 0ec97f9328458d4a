export interface Order {
  readonly id: string;
  readonly email: string;
  readonly items: readonly { readonly sku: string; readonly quantity: number }[];
  readonly total: number;
}

export const order: Order = {
  id: '1',
  email: 'ada@example.com',
  items: [
    { sku: 'tea', quantity: 2 },
    { sku: 'teapot', quantity: 1 },
  ],
  total: 4100,
};

const orders = new Map([[order.id, order]]);

export const findOrder = (id: string): Order | undefined => orders.get(id);

/** Stands for a database, without the wait that would hide what the route itself costs. */
export const loadOrder = (id: string): Promise<Order | undefined> => Promise.resolve(findOrder(id));

/** A list of 1,000 orders, each with objects of its own, as a database returns them. */
export const rows: readonly Order[] = Array.from({ length: 1000 }, (_, index) => ({
  ...structuredClone(order),
  id: String(index + 1),
}));

export const loadRows = (): Promise<readonly Order[]> => Promise.resolve(rows);

/** The options of a route whose response goes through a response schema. */
export const withSchema = {
  schema: {
    response: {
      200: {
        type: 'object',
        properties: {
          id: { type: 'string' },
          email: { type: 'string' },
          items: {
            type: 'array',
            items: {
              type: 'object',
              properties: { sku: { type: 'string' }, quantity: { type: 'integer' } },
            },
          },
          total: { type: 'integer' },
        },
      },
    },
  },
};
