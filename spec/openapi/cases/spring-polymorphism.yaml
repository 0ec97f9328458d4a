# springdoc has the discriminator on the parent. A oneOf of the children narrows.
openapi: 3.1.0
info: { title: Case, version: '1' }
paths:
  /events:
    get:
      operationId: getEvents
      responses:
        '200':
          description: OK
          content:
            '*/*':
              {
                schema:
                  {
                    type: array,
                    items:
                      {
                        oneOf:
                          [
                            { $ref: '#/components/schemas/Created' },
                            { $ref: '#/components/schemas/Deleted' },
                          ],
                      },
                  },
              }
components:
  schemas:
    Event:
      type: object
      required: [type]
      discriminator: { propertyName: type }
      properties: { type: { type: string } }
    Created:
      required: [name]
      allOf:
        [
          { $ref: '#/components/schemas/Event' },
          { type: object, properties: { name: { type: string } } },
        ]
    Deleted:
      allOf:
        [
          { $ref: '#/components/schemas/Event' },
          { type: object, properties: { reason: { type: string } } },
        ]
