# A client without a baseUrl gets the document's server.
openapi: 3.0.3
info: { title: Case, version: '1' }
servers: [{ url: 'http://api.invalid/api' }]
paths:
  /ping:
    get:
      operationId: ping
      responses: { '204': { description: OK } }
