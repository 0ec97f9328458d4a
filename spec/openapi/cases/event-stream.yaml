# Both operations give typed items, outside the timeout.
openapi: 3.2.0
info: { title: Case, version: '1' }
paths:
  /ticks:
    get:
      operationId: watchTicks
      responses:
        '200':
          description: Ticks, without end
          content:
            text/event-stream:
              itemSchema:
                type: object
                properties:
                  data:
                    {
                      type: string,
                      contentMediaType: application/json,
                      contentSchema: { $ref: '#/components/schemas/Tick' },
                    }
  /lines:
    get:
      operationId: readLines
      responses:
        '200':
          description: One tick a line
          content:
            application/jsonl: { itemSchema: { $ref: '#/components/schemas/Tick' } }
components:
  schemas:
    Tick: { type: object, required: [n], properties: { n: { type: integer } } }
