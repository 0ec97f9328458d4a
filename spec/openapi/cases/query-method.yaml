# OpenAPI 3.2 has QUERY, additional operations, and the query as one parameter.
openapi: 3.2.0
info: { title: Case, version: '1' }
paths:
  /books:
    get:
      operationId: listBooks
      parameters:
        - name: all
          in: querystring
          required: true
          content:
            application/x-www-form-urlencoded:
              { schema: { type: object, properties: { author: { type: string } } } }
      responses: { '204': { description: OK } }
    query:
      operationId: searchBooks
      requestBody: { content: { application/json: { schema: { type: object } } } }
      responses: { '204': { description: OK } }
    additionalOperations:
      COPY:
        operationId: copyBooks
        responses: { '204': { description: OK } }
