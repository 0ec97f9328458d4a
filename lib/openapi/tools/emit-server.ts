import type { ServeToolsOptions, Tool, ToolSet } from '../../mcp/index.js';
import { BASE_URL, credentialVariables, HEADERS, TOKEN } from '../../mcp/internal.js';
import { withoutUndefined } from '../../support/without-undefined.js';
import { block, compactLiteral, list, literal } from '../emit/text.js';
import type { Api } from '../model.js';
import { describeTools } from './describe-tools.js';

/** What a server is started with, as far as that can be written down. */
export type ServerOptions = Pick<
  ServeToolsOptions,
  'name' | 'search' | 'http' | 'timeout' | 'maxAnswerLength'
>;

/** The files of an MCP server whose tools call the client in `./index.ts`, by name. */
export function emitServer(
  api: Api,
  { name = api.title, ...options }: ServerOptions = {},
  toolSet: ToolSet = describeTools(api, undefined, options.search),
): Map<string, string> {
  const given = Object.entries(withoutUndefined({ name, ...options })).map(
    ([key, value]) => `${key}: ${literal(value)}`,
  );
  // These names are letters, digits and underscores, whatever the document calls its schemes.
  const variables = [
    BASE_URL,
    ...[...credentialVariables(toolSet.definition).values()].flat(),
    HEADERS,
    ...(options.http === undefined ? [] : [TOKEN]),
  ];

  // No top-level await, so that it runs in a CommonJS project too.
  const server = `import { serveTools } from 'twotrack/mcp';
import { createApi } from './index.js';
import { toolSet } from './tools.js';

// An MCP server over ${options.http === undefined ? 'stdio' : 'HTTP'}. It reads these environment variables:
${variables.map((variable) => `// - ${variable}`).join('\n')}
void serveTools(toolSet, { ${given.join(', ')}, createApi }).then((started) => {
  if (started.isErr) {
    console.error(started.error.message);
    process.exitCode = 1;
  }
});

// Declared here, so that this file compiles without Node's types.
declare const process: { exitCode?: number };
`;
  const tools = `import type { ToolSet } from 'twotrack/mcp';

export const toolSet: ToolSet = ${toolSetSource(toolSet)};
`;
  return new Map([
    ['server.ts', server],
    ['tools.ts', tools],
  ]);
}

function toolSetSource({ tools, ...rest }: ToolSet): string {
  return objectSource(rest, `tools: ${list('[', tools.map(toolSource), ']')}`);
}

function toolSource({ inputSchema, returns, ...rest }: Tool): string {
  const schemas = Object.entries(withoutUndefined({ inputSchema, returns })).map(
    ([key, schema]) => `${key}: ${compactLiteral(schema)}`,
  );
  return objectSource(rest, ...schemas);
}

function objectSource(fields: object, ...written: string[]): string {
  const members = Object.entries(fields).map(([name, value]) => `${name}: ${literal(value)}`);
  return block('{', [...members, ...written], '}', ',');
}
