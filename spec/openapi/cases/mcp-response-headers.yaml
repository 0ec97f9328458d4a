# The status and the declared headers come beside the body.
openapi: 3.1.0
info: { title: Case, version: '1' }
paths:
  /books:
    get:
      operationId: listBooks
      responses:
        '200':
          description: A page
          headers: { Link: { schema: { type: string } } }
          content: { application/json: { schema: { type: array, items: { type: integer } } } }
