# Arrays have items, JSON text is parsed, errors name their cause, and examples are kept.
openapi: 3.1.0
info: { title: Case, version: '1' }
paths:
  /things:
    post:
      operationId: addThing
      parameters:
        - { name: limit, in: query, schema: { type: integer } }
        - { name: color, in: query, schema: { type: string, enum: [red, green] } }
        - { name: ids, in: query, schema: { type: array } }
        - {
            name: pair,
            in: query,
            schema: { type: array, prefixItems: [{ type: integer }, { type: string }] },
          }
        - { name: filter, in: query, example: "name eq 'x'", schema: { type: string } }
      requestBody: { content: { application/json: { schema: {} } } }
      responses: { '204': { description: OK } }
