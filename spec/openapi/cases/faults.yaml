openapi: 3.1.0
info: { title: Tickets, version: '1' }
paths:
  /purchases:
    post:
      operationId: purchase
      responses:
        '201':
          description: Bought
          content:
            {
              application/json: { schema: { type: object, properties: { id: { type: integer } } } },
            }
        '400':
          description: Invalid
          content:
            application/problem+json:
              schema:
                allOf:
                  - $ref: '#/components/schemas/Problem'
                  - required: [errors]
                    properties:
                      code: { const: Validation }
                      errors:
                        {
                          type: object,
                          additionalProperties: { type: array, items: { type: string } },
                        }
        '404':
          description: No such show
          content:
            application/problem+json:
              schema:
                allOf:
                  - $ref: '#/components/schemas/Problem'
                  - properties: { code: { type: string, enum: [NotFound] } }
        '409':
          description: Not available
          content:
            application/problem+json:
              schema:
                oneOf:
                  - $ref: '#/components/schemas/SoldOut'
                  - description: Someone else has the seats.
                    type: object
                    required: [code, detail, seats]
                    additionalProperties: false
                    properties:
                      code: { const: SeatsTaken }
                      detail: { type: string }
                      seats: { type: array, items: { $ref: '#/components/schemas/Seat' } }
        '429':
          description: Too many
          content:
            application/problem+json:
              schema: { properties: { code: { const: RateLimit } } }
        '504':
          description: Too slow
          content:
            application/problem+json:
              schema: { required: [code], properties: { code: { const: Timeout } } }
  /refunds:
    post:
      operationId: refund
      responses:
        '204': { description: Refunded }
        '402': { description: No body is declared }
        '422':
          description: Bad card
          content:
            application/json:
              schema:
                required: [errors]
                properties:
                  code: { const: BAD_CARD }
                  errors: { additionalProperties: { type: array, items: { type: string } } }
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                anyOf:
                  - properties: { code: { const: 1001 }, message: { type: string } }
                  - required: [status]
                    properties:
                      code: { const: too-late }
                      name: { type: string }
                      status: { type: string }
                      days: { type: integer }
                  - properties: { code: { const: SeatsTaken } }
                  - required: [count]
                    properties: { code: { const: SeatsTaken }, count: { type: integer } }
        default:
          description: Anything else
          content:
            application/json:
              schema: { properties: { code: { const: Outage } } }
components:
  schemas:
    Seat: { type: string }
    Problem:
      type: object
      required: [status, detail, code]
      properties:
        type: { type: string }
        title: { type: string }
        status: { type: integer }
        detail: { type: string }
        instance: { type: string }
        traceId: { type: string }
        code: { type: string }
    SoldOut:
      allOf:
        - $ref: '#/components/schemas/Problem'
        - required: [left]
          properties: { code: { const: SoldOut }, left: { type: integer }, until: { type: string } }
