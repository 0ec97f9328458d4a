# FastAPI and NestJS emit this. The parameter is kept, as no security scheme covers it.
openapi: 3.0.3
info: { title: Case, version: '1' }
paths:
  /me:
    get:
      operationId: getMe
      parameters:
        - { name: authorization, in: header, required: true, schema: { type: string } }
      responses: { '204': { description: OK } }
