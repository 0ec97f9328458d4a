# springdoc writes this for a String, which arrives bare.
openapi: 3.0.3
info: { title: Case, version: '1' }
paths:
  /token:
    get:
      operationId: getToken
      responses:
        '200': { description: OK, content: { '*/*': { schema: { type: string } } } }
