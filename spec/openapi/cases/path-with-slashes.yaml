# Under allowReserved a path parameter keeps its slashes.
openapi: 3.2.0
info: { title: Case, version: '1' }
paths:
  /v1/{name}:
    get:
      operationId: getResource
      parameters:
        - {
            name: name,
            in: path,
            required: true,
            allowReserved: true,
            schema: { type: string, pattern: '^shelves/[^/]+/books/[^/]+$' },
          }
      responses: { '204': { description: OK } }
