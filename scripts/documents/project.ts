import { mkdir, readFile, symlink } from 'node:fs/promises';
import path from 'node:path';
import { loadDocument } from '../../lib/openapi/load/index.js';
import { typeNames } from '../../lib/openapi/naming/types.js';
import { normalise } from '../../lib/openapi/normalise/index.js';
import { writeFiles } from '../../spec/support/folders.js';
import { repository, run, succeed } from '../../spec/support/run.js';
import manifest from '../../package.json' with { type: 'json' };
import { assignmentsOf, FIRST_LINE } from './assignments.js';
import { readDocument, type Node } from './document.js';
import { examplesOf, type Example, type Names } from './examples.js';
import { createJudge } from './judge.js';

export const bin = path.join(repository, manifest.bin.twotrack);

/** A user's project: the code generated from one document, and that document's valid examples. */
export interface Project {
  readonly folder: string;
  readonly document: Node;
  readonly methods: Names['methods'];
  readonly examples: readonly Example[];
  readonly valid: readonly Example[];
}

/** A compiler's complaint, and the example that it is about, if any. */
export interface Complaint {
  readonly text: string;
  readonly example: Example | undefined;
}

export async function createProject(file: string, folder: string): Promise<Project> {
  await mkdir(path.join(folder, 'node_modules'), { recursive: true });
  await symlink(repository, path.join(folder, 'node_modules/twotrack'), 'junction');
  await symlink(
    path.join(repository, 'node_modules/@cfworker'),
    path.join(folder, 'node_modules/@cfworker'),
    'junction',
  );
  await succeed('node', [bin, 'mcp', file, '--out', folder]);
  await succeed('node', [
    bin,
    'openapi',
    file,
    '--out',
    path.join(folder, 'checked'),
    '--faults',
    '--validate',
  ]);

  const loaded = (await loadDocument(file, {})).unwrap();
  const document = await readDocument(file, loaded.document);
  const methods = methodsIn(await readFile(path.join(folder, 'index.ts'), 'utf8'));
  // The generator's model is asked for the names of the types, and for nothing else.
  const api = normalise(loaded.document, {}).unwrap();
  const types = [...typeNames(api).schemas].flatMap(([reference, type]) => {
    const schema = api.schemas.get(reference);
    return schema && !schema.isInput ? [[schema.name, type] as const] : [];
  });

  const examples = examplesOf(document, { methods, types: new Map(types.toReversed()) });
  const judges = {
    request: createJudge(document, 'request'),
    response: createJudge(document, 'response'),
  };
  const valid = examples.filter(({ direction, schema, value }) => judges[direction](schema, value));

  await writeFiles(folder, {
    'examples.ts': assignmentsOf(document, valid),
    'package.json': { type: 'module' },
    'tsconfig.json': {
      compilerOptions: {
        strict: true,
        noEmit: true,
        skipLibCheck: true,
        target: 'ES2022',
        module: 'NodeNext',
        types: ['node'],
        typeRoots: [path.join(repository, 'node_modules/@types')],
      },
      files: ['index.ts', 'server.ts', 'examples.ts', 'checked/index.ts'],
    },
  });
  return { folder, document, methods, examples, valid };
}

/** The generated client's method for each route, read from the calls that it makes. */
function methodsIn(code: string): Map<string, string> {
  const calls = code.matchAll(
    /(\S+): \(input, options\) => call\(\s*\{\s*method: "(\w+)",\s*path: ("(?:[^"\\]|\\.)*")/g,
  );
  return new Map(
    Array.from(calls, ([, name = '', method = '', quoted = '']) => [
      `${method} ${String(JSON.parse(quoted))}`,
      name,
    ]),
  );
}

export async function compile({ folder, valid }: Project, compiler: string): Promise<Complaint[]> {
  const { status, stdout, stderr } = await run('node', [compiler, '--pretty', 'false'], folder);
  if (status === 0) return [];
  const output = (stdout + stderr).trim() || `The compiler ended with ${status}.`;
  return output.split(/\n(?=\S)/).map((text) => ({
    text,
    example: valid[Number(/^examples\.ts\((\d+),/.exec(text)?.[1]) - FIRST_LINE],
  }));
}
