# login uses https, since an operation's schemes replace the document's. grid sends m=1,2|3.
swagger: '2.0'
info: { title: Case, version: '1' }
host: api.invalid
schemes: [http]
securityDefinitions: { password: { type: basic } }
paths:
  /login:
    post:
      operationId: login
      schemes: [https]
      security: [{ password: [] }]
      responses: { '204': { description: Done } }
  /grid:
    get:
      operationId: grid
      parameters:
        - {
            name: m,
            in: query,
            type: array,
            collectionFormat: pipes,
            items: { type: array, collectionFormat: csv, items: { type: integer } },
          }
      responses: { '204': { description: Done } }
