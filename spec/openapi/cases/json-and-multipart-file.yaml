# drf-spectacular offers three types for every body. One that holds a file goes as multipart.
openapi: 3.0.3
info: { title: Case, version: '1' }
paths:
  /photos/:
    post:
      operationId: photos_create
      requestBody:
        required: true
        content:
          application/json: { schema: { $ref: '#/components/schemas/PhotoRequest' } }
          application/x-www-form-urlencoded:
            { schema: { $ref: '#/components/schemas/PhotoRequest' } }
          multipart/form-data: { schema: { $ref: '#/components/schemas/PhotoRequest' } }
      responses: { '204': { description: Stored } }
components:
  schemas:
    PhotoRequest:
      type: object
      required: [image]
      properties:
        caption: { type: string }
        image: { type: string, format: binary }
