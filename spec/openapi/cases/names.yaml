# --operations takes the id or the tool's name, and the warning says to quote the values.
openapi: 3.1.0
info: { title: Case, version: '1' }
paths:
  /me:
    get:
      operationId: GET_USER_BY_ID
      responses: { '204': { description: OK } }
components:
  schemas:
    Phone: { type: string, enum: [010, 1.10] }
