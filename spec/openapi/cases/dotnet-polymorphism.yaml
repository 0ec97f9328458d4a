# ASP.NET Core requires the tag on the parent alone. It is required in each branch.
openapi: 3.1.0
info: { title: Case, version: '1' }
paths: {}
components:
  schemas:
    Payment:
      type: object
      required: [$type]
      anyOf:
        [{ $ref: '#/components/schemas/PaymentCard' }, { $ref: '#/components/schemas/PaymentBank' }]
      discriminator:
        propertyName: $type
        mapping:
          { card: '#/components/schemas/PaymentCard', bank: '#/components/schemas/PaymentBank' }
    PaymentCard: { properties: { $type: { type: string, enum: [card] }, last4: { type: string } } }
    PaymentBank: { properties: { $type: { type: string, enum: [bank] }, iban: { type: string } } }
