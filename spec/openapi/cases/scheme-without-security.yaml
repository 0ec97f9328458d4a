# No operation names a scheme, so each gets the credentials that are given.
openapi: 3.0.3
info: { title: Case, version: '1' }
paths:
  /me:
    get:
      operationId: getMe
      responses: { '204': { description: OK } }
components:
  securitySchemes:
    bearer: { type: http, scheme: bearer }
