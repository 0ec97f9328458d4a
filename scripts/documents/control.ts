import assert from 'node:assert/strict';
import { readFile, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { compilers } from '../../spec/support/compilers.js';
import { writeFiles } from '../../spec/support/folders.js';
import { compile, createProject } from './project.js';

const reference = (name: string) => ({ $ref: `#/components/schemas/${name}` });

const animal = (kind: string) => ({
  type: 'object',
  required: ['id', 'kind', 'secret'],
  properties: {
    id: { type: 'integer', readOnly: true },
    secret: { type: 'string', writeOnly: true },
    kind: { type: 'string', enum: [kind] },
  },
});

const pet = (example: object) => ({
  description: 'A pet',
  content: { 'application/json': { schema: reference('Pet'), example } },
});

const shown = { id: 1, kind: 'cat', undeclared: true };

const document = {
  openapi: '3.1.0',
  info: { title: 'Control', version: '1' },
  paths: {
    '/pets': {
      post: {
        requestBody: pet({ kind: 'cat', secret: 'fish' }),
        responses: { 200: pet(shown), 409: pet(shown), '5XX': pet(shown), default: pet(shown) },
      },
    },
  },
  components: {
    schemas: {
      Cat: animal('cat'),
      Dog: animal('dog'),
      Pet: {
        oneOf: [reference('Cat'), reference('Dog')],
        discriminator: { propertyName: 'kind' },
        examples: [shown, { id: 1, kind: 'bird' }],
      },
    },
  },
};

/**
 * Shows that the check can fail. With a schema's name planted in place of its declared discriminator
 * value, which still compiles, every example of that branch must be refused, and no other.
 */
export async function checkControl(folder: string): Promise<number> {
  await writeFiles(folder, { 'control.json': document });
  const project = await createProject(path.join(folder, 'control.json'), folder);
  assert.equal(project.examples.length - project.valid.length, 1, 'Only the bird is invalid');
  assert.deepEqual(await compile(project, compilers[7]), []);

  const schemas = path.join(folder, 'schemas.ts');
  await writeFile(schemas, (await readFile(schemas, 'utf8')).replaceAll('"cat"', '"Cat"'));
  const refused = (await compile(project, compilers[7])).map(({ example }) => example?.place);
  const uses = ['body', '200', '409', '5XX', 'default'].map((use) => `POST /pets ${use}`);
  assert.deepEqual(refused, ['Pet', 'Pet.kind', ...uses]);
  return refused.length;
}
