# The option `accept` chooses the CSV.
openapi: 3.0.3
info: { title: Case, version: '1' }
paths:
  /rows:
    get:
      operationId: getRows
      parameters: [{ name: format, in: query, schema: { type: string, enum: [json, csv] } }]
      responses:
        '200':
          description: OK
          content:
            application/json: { schema: { type: array, items: { type: integer } } }
            text/csv: { schema: { type: string } }
