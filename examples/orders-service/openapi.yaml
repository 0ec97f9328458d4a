openapi: 3.1.0
info:
  title: Orders
  version: 1.0.0
  description: A small shop. Amounts are in cents, and every failure is an RFC 9457 problem.
servers:
  - url: http://localhost:{port}
    variables:
      port: { default: '3000' }
paths:
  /products:
    get:
      operationId: listProducts
      tags: [products]
      summary: Lists what is for sale.
      responses:
        '200':
          description: The products.
          content:
            application/json:
              schema: { type: array, items: { $ref: '#/components/schemas/Product' } }
  /orders:
    get:
      operationId: listOrders
      tags: [orders]
      summary: Lists the orders.
      parameters:
        - name: email
          in: query
          description: Only this customer's orders.
          schema: { type: string, format: email }
      responses:
        '200':
          description: The orders.
          content:
            application/json:
              schema: { type: array, items: { $ref: '#/components/schemas/Order' } }
        '400': { $ref: '#/components/responses/Invalid' }
    post:
      operationId: placeOrder
      tags: [orders]
      summary: Reserves the goods, takes the money and books a carrier; all three, or none.
      security: [{ token: [] }]
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: '#/components/schemas/Order' }
      responses:
        '201':
          description: The order.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/Order' }
        '400': { $ref: '#/components/responses/Invalid' }
        4XX: { $ref: '#/components/responses/Refused' }
  /orders/{id}:
    parameters:
      - { name: id, in: path, required: true, schema: { type: string } }
    get:
      operationId: getOrder
      tags: [orders]
      summary: Reads one order.
      responses:
        '200':
          description: The order.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/Order' }
        '404': { $ref: '#/components/responses/Refused' }
    delete:
      operationId: cancelOrder
      tags: [orders]
      summary: Cancels an order, and refunds it.
      security: [{ token: [] }]
      responses:
        '204': { description: The order is cancelled. }
        4XX: { $ref: '#/components/responses/Refused' }
  /payments:
    get:
      operationId: listPayments
      tags: [payments]
      summary: Lists the payments, refunded ones included.
      security: [{ token: [] }]
      responses:
        '200':
          description: The payments.
          content:
            application/json:
              schema: { type: array, items: { $ref: '#/components/schemas/Payment' } }
        '401': { $ref: '#/components/responses/Refused' }
components:
  securitySchemes:
    token: { type: http, scheme: bearer }
  responses:
    Invalid:
      description: The input is malformed or invalid.
      content:
        application/problem+json:
          schema: { $ref: '#/components/schemas/ValidationProblem' }
    Refused:
      description: The request was refused; `code` says why.
      content:
        application/problem+json:
          schema: { $ref: '#/components/schemas/Problem' }
  schemas:
    Product:
      type: object
      required: [sku, price, stock]
      properties:
        sku: { type: string }
        price: { type: integer }
        stock: { type: integer }
    Item:
      type: object
      required: [sku, quantity]
      properties:
        sku: { type: string }
        quantity: { type: integer, minimum: 1 }
    Order:
      type: object
      required: [id, email, country, items, total, paymentId, carrier]
      properties:
        id: { type: string, readOnly: true }
        email: { type: string, format: email }
        country: { type: string, pattern: '^[A-Z]{2}$', description: An ISO 3166 code. }
        items: { type: array, minItems: 1, items: { $ref: '#/components/schemas/Item' } }
        total: { type: integer, readOnly: true }
        paymentId: { type: string, readOnly: true }
        carrier: { type: string, readOnly: true }
    Payment:
      type: object
      required: [id, amount, status]
      properties:
        id: { type: string }
        amount: { type: integer }
        status: { enum: [charged, refunded] }
    Problem:
      type: object
      required: [type, title, status, detail, code, traceId]
      properties:
        type: { type: string }
        title: { type: string }
        status: { type: integer }
        detail: { type: string }
        instance: { type: string }
        code: { type: string }
        traceId: { type: string }
    ValidationProblem:
      allOf:
        - $ref: '#/components/schemas/Problem'
        - type: object
          properties:
            errors:
              description: The messages per field.
              type: object
              additionalProperties: { type: array, items: { type: string } }
