# A webhook's body has a named type.
openapi: 3.1.0
info: { title: Case, version: '1' }
webhooks:
  order.paid:
    post:
      requestBody:
        content:
          application/json:
            { schema: { type: object, required: [id], properties: { id: { type: integer } } } }
