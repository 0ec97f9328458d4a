# Swagger 2.0, with what converters tend to lose.
swagger: 2.0
info: { title: Case, version: '1' }
host: api.invalid
basePath: /v2
schemes: [http]
securityDefinitions:
  login: { type: basic }
  key: { type: apiKey, in: header, name: X-Key }
security: [{ login: [] }, { key: [] }]
parameters:
  pet: { in: body, name: pet, required: true, schema: { $ref: '#/definitions/main.Pet' } }
  note: { in: formData, name: note, type: string, enum: [new, old] }
responses:
  Pet: { description: OK, schema: { $ref: '#/definitions/main.Pet' } }
paths:
  /pets/{ids}:
    parameters:
      - {
          in: path,
          name: ids,
          required: true,
          type: array,
          items: { type: integer },
          collectionFormat: pipes,
        }
    get:
      operationId: findPets
      parameters:
        - { in: query, name: csv, type: array, items: { type: string } }
        - { in: query, name: ssv, type: array, items: { type: string }, collectionFormat: ssv }
        - { in: query, name: tsv, type: array, items: { type: string }, collectionFormat: tsv }
        - { in: query, name: multi, type: array, items: { type: string }, collectionFormat: multi }
      responses: { 200: { $ref: '#/responses/Pet' } }
  /pets:
    post:
      operationId: addPet
      parameters: [{ $ref: '#/parameters/pet' }]
      responses: { 200: { $ref: '#/responses/Pet' } }
    patch:
      operationId: tagPets
      parameters:
        - { $ref: '#/parameters/note' }
        - {
            in: formData,
            name: tags,
            type: array,
            items: { type: integer, minimum: low },
            collectionFormat: pipes,
          }
      responses: { 204: { description: OK } }
    put:
      operationId: addPhoto
      produces: [image/png]
      parameters:
        - { in: formData, name: photo, type: file, required: true }
        - { in: formData, name: tags, type: array, items: { type: integer } }
      responses: { 200: { description: OK, schema: { type: file } } }
definitions:
  main.Pet:
    { type: object, required: [name], properties: { name: { type: string, x-nullable: true } } }
