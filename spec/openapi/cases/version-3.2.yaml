# watch: an event's data is parsed only where its own branch says that it is JSON.
# log: `as: 'lines'` reads a JSON text sequence (RFC 7464), and the items are typed.
# greet: a cookie of `style: cookie` is sent without percent-encoding.
# find: under allowReserved, `a%2Bb` is sent as `a%2Bb`, and a lone `%` as `%25`.
# secret: a security requirement that names its scheme by URI gets the token.
# makeThing: the method is sent as the document spells it.
# adopt: with defaultMapping, OtherPet's tag may be absent or anything else. A $ref through $self needs no download.
openapi: 3.2.0
$self: https://zoo.example/openapi
info: { title: Case, version: '1' }
paths:
  /watch:
    get:
      operationId: watch
      responses:
        '200':
          content:
            text/event-stream:
              itemSchema:
                type: object
                required: [event, data]
                properties: { event: { type: string }, data: { type: string } }
                oneOf:
                  - properties: { event: { const: note } }
                  - properties: { event: { const: count }, data: { format: int64 } }
                  - properties:
                      event: { const: feeding }
                      data:
                        contentMediaType: application/json
                        contentSchema:
                          {
                            type: object,
                            required: [grams],
                            properties: { grams: { type: integer } },
                          }
  /log:
    get:
      operationId: log
      responses:
        '200':
          content:
            application/json-seq:
              itemSchema: { type: object, properties: { n: { type: integer } } }
  /greet:
    get:
      operationId: greet
      parameters:
        - { name: greeting, in: cookie, style: cookie, schema: { type: string } }
      responses: { '204': {} }
  /find/{path}:
    get:
      operationId: find
      parameters:
        - { name: path, in: path, required: true, allowReserved: true, schema: { type: string } }
        - { name: q, in: query, allowReserved: true, schema: { type: string } }
      responses: { '204': {} }
  /secret:
    get:
      operationId: secret
      security: [{ '#/components/securitySchemes/token': [] }]
      responses: { '204': {} }
    additionalOperations:
      mkThing: { operationId: makeThing, responses: { '204': {} } }
  /pets:
    post:
      operationId: adopt
      requestBody:
        required: true
        content:
          {
            application/json:
              { schema: { $ref: 'https://zoo.example/openapi#/components/schemas/Pet' } },
          }
      responses: { '204': {} }
components:
  securitySchemes:
    token: { type: http, scheme: bearer }
  schemas:
    Pet:
      oneOf: [{ $ref: '#/components/schemas/Cat' }, { $ref: '#/components/schemas/OtherPet' }]
      discriminator: { propertyName: kind, defaultMapping: OtherPet }
    Cat:
      {
        type: object,
        required: [kind],
        properties: { kind: { const: Cat }, lives: { type: integer } },
      }
    OtherPet:
      { type: object, properties: { kind: { not: { const: Cat } }, name: { type: string } } }
