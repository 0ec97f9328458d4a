# find sends /find?user=ada and list sends /list?page=1, from the query parameters alone.
# The JSON header of upload escapes what is not ASCII as \uXXXX.
openapi: 3.1.0
info: { title: Case, version: '1' }
paths:
  /find?user={user}:
    get:
      operationId: find
      parameters: [{ name: user, in: query, required: true, schema: { type: string } }]
      responses: { '204': { description: Done } }
  /list{?page}:
    get:
      operationId: list
      parameters: [{ name: page, in: query, schema: { type: integer } }]
      responses: { '204': { description: Done } }
  /upload:
    post:
      operationId: upload
      parameters:
        [{ name: X-Args, in: header, content: { application/json: { schema: { type: object } } } }]
      responses: { '204': { description: Done } }
