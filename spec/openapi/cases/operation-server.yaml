# Each own server can be given an address. A relative one is resolved, and variables apply.
openapi: 3.0.3
info: { title: Case, version: '1' }
servers: [{ url: 'http://api.invalid/api' }]
paths:
  /files:
    post:
      operationId: uploadFile
      servers: [{ url: 'http://api.invalid/uploads' }]
      responses: { '204': { description: OK } }
  /old:
    get:
      operationId: getOld
      servers: [{ url: /legacy }]
      responses: { '204': { description: OK } }
  /regional:
    get:
      operationId: getRegional
      servers: [{ url: 'http://api.invalid/{region}', variables: { region: { default: eu } } }]
      responses: { '204': { description: OK } }
