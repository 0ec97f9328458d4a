import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { compilers } from '../../spec/support/compilers.js';
import { succeed } from '../../spec/support/run.js';
import { operationsOf } from './document.js';
import { KINDS } from './examples.js';
import { bin, compile, createProject, type Complaint } from './project.js';
import { checkSearch } from './search.js';
import { listTools } from './tools.js';
import { checkValidation } from './validation.js';

export interface Verdict {
  readonly counts: readonly string[];
  readonly faults: readonly string[];
}

/** Puts one document through the built commands, both compilers and an MCP client. */
export async function check(file: string, folder: string, baseUrl: string): Promise<Verdict> {
  const project = await createProject(file, folder);
  const { document, methods, examples, valid } = project;
  const routes = operationsOf(document).map(({ route }) => route);
  const [onSix, onSeven, written, served, client] = await Promise.all([
    compile(project, compilers['6.0']),
    compile(project, compilers[7]),
    listTools(['--import', 'tsx', path.join(folder, 'server.ts')], { API_BASE_URL: baseUrl }),
    listTools([bin, 'mcp', file, '--serve', '--base-url', baseUrl]),
    clientIsTheSame(file, folder),
  ]);

  const search = await checkSearch(file, baseUrl);
  const validation = await checkValidation(project);

  const tools = new Set(written.map(({ name }) => name)).size;
  const faults = [
    ...routes.filter((route) => !methods.has(route)).map((route) => `No method for ${route}`),
    ...(tools === routes.length ? [] : [`${tools} tools for ${routes.length} operations`]),
    ...(isDeepStrictEqual(written, served) ? [] : ['server.ts and --serve list different tools']),
    ...(client ? [] : ['`twotrack openapi` and `twotrack mcp` write different clients']),
    ...search.faults,
    ...validation.faults,
    ...onSix.map((complaint) => describe('6', complaint)),
    ...onSeven.map((complaint) => describe('7', complaint)),
  ];

  const refused = new Set([...onSix, ...onSeven].map(({ example }) => example));
  const byKind = KINDS.map((kind) => {
    const found = examples.filter((example) => example.kind === kind);
    const judged = valid.filter((example) => example.kind === kind);
    const fitting = judged.filter((example) => !refused.has(example));
    return `${kind} examples: ${found.length} found, ${judged.length} valid, ${fitting.length} assignable`;
  });
  return {
    counts: [
      `${routes.length} operations, ${methods.size} methods, ${tools} tools`,
      ...byKind,
      ...search.counts,
      ...validation.counts,
    ],
    faults,
  };
}

function describe(version: string, { text, example }: Complaint): string {
  const subject = example ? `${example.kind} example of ${example.place}: ` : '';
  return `TypeScript ${version}: ${subject}${text}`;
}

/** So that what is shown for one command's client holds for the other's. */
async function clientIsTheSame(file: string, folder: string): Promise<boolean> {
  const other = path.join(folder, 'client');
  await succeed('node', [bin, 'openapi', file, '--out', other]);
  return readdirSync(other).every((name) =>
    readFileSync(path.join(other, name)).equals(readFileSync(path.join(folder, name))),
  );
}
