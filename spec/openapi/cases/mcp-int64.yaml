# An int64 also takes a string of digits, and an unsafe integer is refused.
openapi: 3.1.0
info: { title: Case, version: '1' }
paths:
  /notes:
    get:
      operationId: getNote
      parameters:
        [{ name: id, in: query, required: true, schema: { type: integer, format: int64 } }]
      responses: { '204': { description: OK } }
