import { afterAll, expect, test } from '@jest/globals';
import { compilers } from '../support/compilers.js';
import { projectFolder, removeFolder, writeFiles } from '../support/folders.js';
import { run } from '../support/run.js';

const routes = [
  "Fastify().get('/', fastifyRoute((request) => find(request.body), { faults }));",
  'fastifyGuard((request) => find(request.url), { faults });',
  'http.fetchRoute((request) => find(request.url), { faults });',
  'http.expressRoute(find, { faults });',
  'http.fastifyRoute(find, { faults });',
  'http.honoRoute(find, { faults });',
];
const program = `
import Fastify from 'fastify';
import { NotFoundError, type ConflictError, type Result } from 'twotrack';
import { fastifyGuard, fastifyRoute } from 'twotrack/fastify';
import * as http from 'twotrack/http';
declare function find(input: unknown): Result<number, NotFoundError | ConflictError>;
const faults = [NotFoundError];
${routes.join('\n')}
`;

const folder = await projectFolder();
const compilerOptions = { strict: true, noEmit: true, skipLibCheck: true, module: 'nodenext' };
await writeFiles(folder, { 'routes.ts': program, 'tsconfig.json': { compilerOptions } });
afterAll(() => removeFolder(folder));

test.each(Object.entries(compilers))(
  'on TypeScript %s, each route has one error, which ends with the unlisted code',
  async (_version, compiler) => {
    const { stdout } = await run('node', [compiler], folder);

    expect(stdout.trim().split(/\n(?! )/)).toEqual(
      routes.map(() => expect.stringMatching(/faults does not list: Conflict"'\.$/)),
    );
  },
);
