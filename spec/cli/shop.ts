const responses = {
  200: {
    description: 'An order',
    content: { 'application/json': { schema: { $ref: '#/components/schemas/Order' } } },
  },
};

export const shop = {
  openapi: '3.1.0',
  info: { title: 'Shop', version: '1.0' },
  paths: {
    '/order': {
      get: { operationId: 'getOrder', tags: ['orders'], responses },
      post: { operationId: 'placeOrder', tags: ['orders'], responses },
    },
    '/health': { get: { operationId: 'getHealth', tags: ['system'], responses } },
  },
  components: { schemas: { Order: { type: 'object', properties: { id: { type: 'integer' } } } } },
};
