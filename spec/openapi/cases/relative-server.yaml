# The server is resolved against the document's URL.
openapi: 3.1.0
info: { title: Case, version: '1' }
servers: [{ url: /api/v3 }]
paths:
  /ping:
    get:
      operationId: ping
      responses: { '204': { description: OK } }
