import { bytes, json, key, object, ref, string } from '../openapi/normalise/fixtures.js';

const upload = { schema: object({ photo: bytes, pet: ref('Pet') }), encoding: { pet: {} } };

/** A small, valid document with one of most things. */
export const zoo = {
  openapi: '3.1.0',
  info: { title: 'Zoo', version: '1' },
  servers: [{ url: '/{stage}', variables: { stage: { default: 'a', enum: ['a', 'b'] } } }],
  security: [{ key: [] }],
  paths: {
    '/pets/{id}': {
      parameters: [{ $ref: '#/components/parameters/id' }],
      get: { tags: ['pets'], responses: { 200: { $ref: '#/components/responses/pet' } } },
      put: {
        operationId: 'savePet',
        parameters: [{ name: 'like', in: 'query', style: 'deepObject', schema: ref('Cat') }],
        requestBody: { content: { 'multipart/form-data': upload } },
        responses: { 204: { description: 'Saved' }, default: json(string) },
      },
    },
    '/animals/{id}': { $ref: '#/paths/~1pets~1{id}' },
  },
  components: {
    securitySchemes: { key: { type: 'apiKey', in: 'header', name: 'x-key' } },
    parameters: { id: { name: 'id', in: 'path', schema: { type: 'integer', minimum: 1 } } },
    examples: { tom: { value: { kind: 'cat' } } },
    responses: {
      pet: {
        content: {
          'application/json': {
            schema: ref('Pet'),
            examples: { tom: { $ref: '#/components/examples/tom' } },
          },
        },
      },
    },
    schemas: {
      Pet: {
        ...object({ id: { type: 'integer', readOnly: true }, kind: string }),
        oneOf: [ref('Cat'), ref('Dog')],
        discriminator: { propertyName: 'kind', mapping: { cat: key('Cat') } },
      },
      Cat: { allOf: [ref('Pet'), object({ lives: { enum: [7, 9], nullable: true } })] },
      Dog: { allOf: [ref('Pet'), object({ friends: { type: 'array', items: ref('Pet') } })] },
    },
  },
};
