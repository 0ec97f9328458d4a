# A refined envelope has the refined type, a tuple its length, and an enum its names.
openapi: 3.1.0
info: { title: Case, version: '1' }
paths: {}
components:
  schemas:
    Envelope: { type: object, properties: { code: { type: integer }, data: { type: object } } }
    BookList:
      allOf:
        - $ref: '#/components/schemas/Envelope'
        - { type: object, properties: { data: { type: array, items: { type: string } } } }
    Pair:
      { type: array, prefixItems: [{ type: integer }, { type: string }], minItems: 2, maxItems: 2 }
    Color: { type: integer, enum: [0, 1, 2], x-enum-varnames: [Red, Green, Blue] }
    Scores:
      {
        type: object,
        propertyNames: { enum: [home, away] },
        additionalProperties: { type: integer },
      }
