# Without a style, an object in a form is JSON.
openapi: 3.1.0
info: { title: Case, version: '1' }
paths:
  /save:
    post:
      operationId: save
      requestBody:
        required: true
        content:
          application/x-www-form-urlencoded:
            schema:
              type: object
              properties:
                id: { type: string }
                billing:
                  { type: object, properties: { id: { type: string }, city: { type: string } } }
                shipping: { type: object, properties: { city: { type: string } } }
      responses: { '204': { description: Stored } }
