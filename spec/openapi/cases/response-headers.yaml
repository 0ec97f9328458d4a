# `withResponse` gives the status and the headers.
openapi: 3.0.3
info: { title: Case, version: '1' }
paths:
  /books:
    get:
      operationId: listBooks
      responses:
        '200':
          description: A page
          headers:
            X-Total-Count: { required: true, schema: { type: integer } }
            ETag: { schema: { type: string } }
          content: { application/json: { schema: { type: array, items: { type: string } } } }
    post:
      operationId: addBook
      responses:
        '201':
          description: Created
          headers: { Location: { required: true, schema: { type: string } } }
        '202': { description: Queued }
