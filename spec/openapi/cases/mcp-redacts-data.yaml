# A header's value is redacted only if its name suggests a credential, or it is long.
openapi: 3.1.0
info: { title: Case, version: '1' }
paths:
  /account:
    get:
      operationId: getAccount
      responses: { '200': { description: OK } }
