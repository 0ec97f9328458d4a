# springdoc writes this for Pageable. A list inside the object repeats its key.
openapi: 3.0.3
info: { title: Case, version: '1' }
paths:
  /books:
    get:
      operationId: listBooks
      parameters:
        - {
            name: pageable,
            in: query,
            required: true,
            schema: { $ref: '#/components/schemas/Pageable' },
          }
      responses: { '204': { description: OK } }
components:
  schemas:
    Pageable:
      type: object
      properties:
        page: { type: integer }
        sort: { type: array, items: { type: string } }
