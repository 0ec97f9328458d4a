# Since OpenAPI 3.1, style and explode apply to multipart/form-data.
openapi: 3.1.0
info: { title: Case, version: '1' }
paths:
  /up:
    post:
      operationId: upload
      requestBody:
        required: true
        content:
          multipart/form-data:
            schema:
              type: object
              properties:
                ids: { type: array, items: { type: integer } }
                meta: { type: object, properties: { a: { type: string } } }
            encoding:
              ids: { style: form, explode: false }
              meta: { style: deepObject, explode: true }
      responses: { '204': { description: Stored } }
