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

/** The options of a route whose answer goes through a response schema. */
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
