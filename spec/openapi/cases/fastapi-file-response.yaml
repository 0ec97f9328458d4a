# FastAPI adds an empty application/json beside the declared type. A PDF is a Blob.
openapi: 3.1.0
info: { title: Case, version: '1' }
paths:
  /export:
    get:
      operationId: export_export_get
      responses:
        '200':
          description: Successful Response
          content:
            application/json: { schema: {} }
            application/pdf: {}
