# The shape of chat APIs: the events can be read one by one, typed.
openapi: 3.1.0
info: { title: Case, version: '1' }
paths:
  /chat:
    post:
      operationId: chat
      requestBody:
        required: true
        content:
          application/json: { schema: { type: object, properties: { stream: { type: boolean } } } }
      responses:
        '200':
          description: OK
          content:
            application/json: { schema: { type: object, properties: { text: { type: string } } } }
            text/event-stream: { schema: { type: object, properties: { delta: { type: string } } } }
