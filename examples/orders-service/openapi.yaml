openapi: 3.1.0
info:
  title: Orders
  version: 1.0.0
  description: A tea shop. Amounts are in cents.
components:
  securitySchemes:
    token:
      type: http
      scheme: bearer
  schemas: {}
paths:
  /products:
    get:
      operationId: listProducts
      summary: Lists what is for sale
      responses:
        "200":
          description: Default Response
          content:
            application/json:
              schema:
                type: array
                items:
                  type: object
                  properties:
                    sku:
                      type: string
                    price:
                      type: number
                    stock:
                      type: number
                  required:
                    - sku
                    - price
                    - stock
                  additionalProperties: false
  /orders:
    get:
      operationId: listOrders
      summary: Lists the orders
      parameters:
        - schema:
            type: string
            format: email
            pattern: ^(?:[A-Za-z0-9_'+\-]+\.)*[A-Za-z0-9_'+\-]*[A-Za-z0-9_+-]@(?:[A-Za-z0-9][A-Za-z0-9\-]*\.)+[A-Za-z]{2,}$
          in: query
          name: email
          required: false
      responses:
        "200":
          description: Default Response
          content:
            application/json:
              schema:
                type: array
                items:
                  type: object
                  properties:
                    id:
                      type: string
                    email:
                      type: string
                      format: email
                      pattern: ^(?:[A-Za-z0-9_'+\-]+\.)*[A-Za-z0-9_'+\-]*[A-Za-z0-9_+-]@(?:[A-Za-z0-9][A-Za-z0-9\-]*\.)+[A-Za-z]{2,}$
                    country:
                      type: string
                      pattern: ^[A-Z]{2}$
                    items:
                      minItems: 1
                      type: array
                      items:
                        type: object
                        properties:
                          sku:
                            type: string
                          quantity:
                            type: integer
                            minimum: 1
                            maximum: 9007199254740991
                        required:
                          - sku
                          - quantity
                        additionalProperties: false
                    total:
                      type: number
                    paymentId:
                      type: string
                    carrier:
                      type: string
                  required:
                    - id
                    - email
                    - country
                    - items
                    - total
                    - paymentId
                    - carrier
                  additionalProperties: false
        "400":
          description: "Bad Request: Validation"
          content:
            application/problem+json:
              schema:
                title: Validation
                type: object
                properties:
                  type:
                    type: string
                  title:
                    type: string
                  status:
                    type: integer
                  detail:
                    type: string
                  instance:
                    type: string
                  code:
                    type: string
                    enum:
                      - Validation
                  traceId:
                    type: string
                  errors:
                    type: object
                    description: The messages for each invalid field.
                    additionalProperties:
                      type: array
                      items:
                        type: string
                required:
                  - type
                  - title
                  - status
                  - detail
                  - code
                  - traceId
                  - errors
    post:
      operationId: placeOrder
      summary: Reserves the goods, takes the money and books a carrier
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                email:
                  type: string
                  format: email
                  pattern: ^(?:[A-Za-z0-9_'+\-]+\.)*[A-Za-z0-9_'+\-]*[A-Za-z0-9_+-]@(?:[A-Za-z0-9][A-Za-z0-9\-]*\.)+[A-Za-z]{2,}$
                country:
                  type: string
                  pattern: ^[A-Z]{2}$
                items:
                  minItems: 1
                  type: array
                  items:
                    type: object
                    properties:
                      sku:
                        type: string
                      quantity:
                        type: integer
                        minimum: 1
                        maximum: 9007199254740991
                    required:
                      - sku
                      - quantity
              required:
                - email
                - country
                - items
      security: &a1
        - token: []
      responses:
        "201":
          description: Default Response
          content:
            application/json:
              schema:
                type: object
                properties:
                  id:
                    type: string
                  email:
                    type: string
                    format: email
                    pattern: ^(?:[A-Za-z0-9_'+\-]+\.)*[A-Za-z0-9_'+\-]*[A-Za-z0-9_+-]@(?:[A-Za-z0-9][A-Za-z0-9\-]*\.)+[A-Za-z]{2,}$
                  country:
                    type: string
                    pattern: ^[A-Z]{2}$
                  items:
                    minItems: 1
                    type: array
                    items:
                      type: object
                      properties:
                        sku:
                          type: string
                        quantity:
                          type: integer
                          minimum: 1
                          maximum: 9007199254740991
                      required:
                        - sku
                        - quantity
                      additionalProperties: false
                  total:
                    type: number
                  paymentId:
                    type: string
                  carrier:
                    type: string
                required:
                  - id
                  - email
                  - country
                  - items
                  - total
                  - paymentId
                  - carrier
                additionalProperties: false
        "400":
          description: "Bad Request: Validation"
          content:
            application/problem+json:
              schema:
                title: Validation
                type: object
                properties:
                  type:
                    type: string
                  title:
                    type: string
                  status:
                    type: integer
                  detail:
                    type: string
                  instance:
                    type: string
                  code:
                    type: string
                    enum:
                      - Validation
                  traceId:
                    type: string
                  errors:
                    type: object
                    description: The messages for each invalid field.
                    additionalProperties:
                      type: array
                      items:
                        type: string
                required:
                  - type
                  - title
                  - status
                  - detail
                  - code
                  - traceId
                  - errors
        "401":
          description: "Unauthorized: Unauthorized"
          headers:
            WWW-Authenticate:
              schema:
                type: string
              description: How to authenticate.
          content:
            application/problem+json:
              schema:
                title: Unauthorized
                type: object
                properties:
                  type:
                    type: string
                  title:
                    type: string
                  status:
                    type: integer
                  detail:
                    type: string
                  instance:
                    type: string
                  code:
                    type: string
                    enum:
                      - Unauthorized
                  traceId:
                    type: string
                required:
                  - type
                  - title
                  - status
                  - detail
                  - code
                  - traceId
        "409":
          description: "Conflict: OutOfStock"
          content:
            application/problem+json:
              schema:
                title: OutOfStock
                type: object
                properties:
                  type:
                    type: string
                  title:
                    type: string
                  status:
                    type: integer
                  detail:
                    type: string
                  instance:
                    type: string
                  code:
                    type: string
                    enum:
                      - OutOfStock
                  traceId:
                    type: string
                  sku:
                    type: string
                  left:
                    type: number
                required:
                  - type
                  - title
                  - status
                  - detail
                  - code
                  - traceId
                  - sku
                  - left
        "422":
          description: "Unprocessable Content: UnknownProduct, PaymentDeclined,
            Undeliverable"
          content:
            application/problem+json:
              schema:
                oneOf:
                  - title: UnknownProduct
                    type: object
                    properties:
                      type:
                        type: string
                      title:
                        type: string
                      status:
                        type: integer
                      detail:
                        type: string
                      instance:
                        type: string
                      code:
                        type: string
                        enum:
                          - UnknownProduct
                      traceId:
                        type: string
                      sku:
                        type: string
                    required:
                      - type
                      - title
                      - status
                      - detail
                      - code
                      - traceId
                      - sku
                  - title: PaymentDeclined
                    type: object
                    properties:
                      type:
                        type: string
                      title:
                        type: string
                      status:
                        type: integer
                      detail:
                        type: string
                      instance:
                        type: string
                      code:
                        type: string
                        enum:
                          - PaymentDeclined
                      traceId:
                        type: string
                      amount:
                        type: number
                    required:
                      - type
                      - title
                      - status
                      - detail
                      - code
                      - traceId
                      - amount
                  - title: Undeliverable
                    type: object
                    properties:
                      type:
                        type: string
                      title:
                        type: string
                      status:
                        type: integer
                      detail:
                        type: string
                      instance:
                        type: string
                      code:
                        type: string
                        enum:
                          - Undeliverable
                      traceId:
                        type: string
                      country:
                        type: string
                    required:
                      - type
                      - title
                      - status
                      - detail
                      - code
                      - traceId
                      - country
        "503":
          description: "Service Unavailable: PaymentsDown, Aborted"
          headers:
            Retry-After:
              schema:
                type: integer
              description: The seconds to wait before trying again, if they are known.
          content:
            application/problem+json:
              schema:
                oneOf:
                  - title: PaymentsDown
                    type: object
                    properties:
                      type:
                        type: string
                      title:
                        type: string
                      status:
                        type: integer
                      detail:
                        type: string
                      instance:
                        type: string
                      code:
                        type: string
                        enum:
                          - PaymentsDown
                      traceId:
                        type: string
                    required:
                      - type
                      - title
                      - status
                      - detail
                      - code
                      - traceId
                  - title: Aborted
                    type: object
                    properties:
                      type:
                        type: string
                      title:
                        type: string
                      status:
                        type: integer
                      detail:
                        type: string
                      instance:
                        type: string
                      code:
                        type: string
                        enum:
                          - Aborted
                      traceId:
                        type: string
                    required:
                      - type
                      - title
                      - status
                      - detail
                      - code
                      - traceId
  /orders/{id}:
    get:
      operationId: getOrder
      summary: Reads an order
      parameters:
        - schema:
            type: string
          in: path
          name: id
          required: true
      responses:
        "200":
          description: Default Response
          content:
            application/json:
              schema:
                type: object
                properties:
                  id:
                    type: string
                  email:
                    type: string
                    format: email
                    pattern: ^(?:[A-Za-z0-9_'+\-]+\.)*[A-Za-z0-9_'+\-]*[A-Za-z0-9_+-]@(?:[A-Za-z0-9][A-Za-z0-9\-]*\.)+[A-Za-z]{2,}$
                  country:
                    type: string
                    pattern: ^[A-Z]{2}$
                  items:
                    minItems: 1
                    type: array
                    items:
                      type: object
                      properties:
                        sku:
                          type: string
                        quantity:
                          type: integer
                          minimum: 1
                          maximum: 9007199254740991
                      required:
                        - sku
                        - quantity
                      additionalProperties: false
                  total:
                    type: number
                  paymentId:
                    type: string
                  carrier:
                    type: string
                required:
                  - id
                  - email
                  - country
                  - items
                  - total
                  - paymentId
                  - carrier
                additionalProperties: false
        "400":
          description: "Bad Request: Validation"
          content:
            application/problem+json:
              schema:
                title: Validation
                type: object
                properties:
                  type:
                    type: string
                  title:
                    type: string
                  status:
                    type: integer
                  detail:
                    type: string
                  instance:
                    type: string
                  code:
                    type: string
                    enum:
                      - Validation
                  traceId:
                    type: string
                  errors:
                    type: object
                    description: The messages for each invalid field.
                    additionalProperties:
                      type: array
                      items:
                        type: string
                required:
                  - type
                  - title
                  - status
                  - detail
                  - code
                  - traceId
                  - errors
        "404":
          description: "Not Found: OrderNotFound"
          content:
            application/problem+json:
              schema:
                title: OrderNotFound
                type: object
                properties:
                  type:
                    type: string
                  title:
                    type: string
                  status:
                    type: integer
                  detail:
                    type: string
                  instance:
                    type: string
                  code:
                    type: string
                    enum:
                      - OrderNotFound
                  traceId:
                    type: string
                  id:
                    type: string
                required:
                  - type
                  - title
                  - status
                  - detail
                  - code
                  - traceId
                  - id
    delete:
      operationId: cancelOrder
      summary: Cancels and refunds an order
      parameters:
        - schema:
            type: string
          in: path
          name: id
          required: true
      security: *a1
      responses:
        "204":
          description: Default Response
        "400":
          description: "Bad Request: Validation"
          content:
            application/problem+json:
              schema:
                title: Validation
                type: object
                properties:
                  type:
                    type: string
                  title:
                    type: string
                  status:
                    type: integer
                  detail:
                    type: string
                  instance:
                    type: string
                  code:
                    type: string
                    enum:
                      - Validation
                  traceId:
                    type: string
                  errors:
                    type: object
                    description: The messages for each invalid field.
                    additionalProperties:
                      type: array
                      items:
                        type: string
                required:
                  - type
                  - title
                  - status
                  - detail
                  - code
                  - traceId
                  - errors
        "401":
          description: "Unauthorized: Unauthorized"
          headers:
            WWW-Authenticate:
              schema:
                type: string
              description: How to authenticate.
          content:
            application/problem+json:
              schema:
                title: Unauthorized
                type: object
                properties:
                  type:
                    type: string
                  title:
                    type: string
                  status:
                    type: integer
                  detail:
                    type: string
                  instance:
                    type: string
                  code:
                    type: string
                    enum:
                      - Unauthorized
                  traceId:
                    type: string
                required:
                  - type
                  - title
                  - status
                  - detail
                  - code
                  - traceId
        "404":
          description: "Not Found: OrderNotFound"
          content:
            application/problem+json:
              schema:
                title: OrderNotFound
                type: object
                properties:
                  type:
                    type: string
                  title:
                    type: string
                  status:
                    type: integer
                  detail:
                    type: string
                  instance:
                    type: string
                  code:
                    type: string
                    enum:
                      - OrderNotFound
                  traceId:
                    type: string
                  id:
                    type: string
                required:
                  - type
                  - title
                  - status
                  - detail
                  - code
                  - traceId
                  - id
        "503":
          description: "Service Unavailable: PaymentsDown"
          headers:
            Retry-After:
              schema:
                type: integer
              description: The seconds to wait before trying again, if they are known.
          content:
            application/problem+json:
              schema:
                title: PaymentsDown
                type: object
                properties:
                  type:
                    type: string
                  title:
                    type: string
                  status:
                    type: integer
                  detail:
                    type: string
                  instance:
                    type: string
                  code:
                    type: string
                    enum:
                      - PaymentsDown
                  traceId:
                    type: string
                required:
                  - type
                  - title
                  - status
                  - detail
                  - code
                  - traceId
  /payments:
    get:
      operationId: listPayments
      summary: Lists the payments
      security: *a1
      responses:
        "200":
          description: Default Response
          content:
            application/json:
              schema:
                type: array
                items:
                  type: object
                  properties:
                    id:
                      type: string
                    amount:
                      type: number
                    status:
                      type: string
                      enum:
                        - charged
                        - refunded
                  required:
                    - id
                    - amount
                    - status
                  additionalProperties: false
        "401":
          description: "Unauthorized: Unauthorized"
          headers:
            WWW-Authenticate:
              schema:
                type: string
              description: How to authenticate.
          content:
            application/problem+json:
              schema:
                title: Unauthorized
                type: object
                properties:
                  type:
                    type: string
                  title:
                    type: string
                  status:
                    type: integer
                  detail:
                    type: string
                  instance:
                    type: string
                  code:
                    type: string
                    enum:
                      - Unauthorized
                  traceId:
                    type: string
                required:
                  - type
                  - title
                  - status
                  - detail
                  - code
                  - traceId
servers:
  - url: http://localhost:{port}
    variables:
      port:
        default: "3000"
