import type { Tool, ToolSet } from '../../mcp/index.js';
import { BASE_URL, credentialVariables, HEADERS } from '../../mcp/internal.js';
import { block, list, literal, quoted } from '../emit/text.js';
import type { Api } from '../model.js';
import { describeTools, type Warn } from './describe-tools.js';

/** A longer schema is written as JSON text, which takes half the room of indented code. */
const MAX_LITERAL_LENGTH = 2000;

interface ServerOptions {
  /** The server's name; the API's title by default. */
  readonly name?: string | undefined;
  readonly warn?: Warn;
}

/** The files of an MCP server whose tools call the client in `./index.ts`, by name. */
export function emitServer(
  api: Api,
  { name = api.title, warn }: ServerOptions = {},
): Map<string, string> {
  const toolSet = describeTools(api, warn);
  // These names are letters, digits and underscores, whatever the document calls its schemes.
  const variables = [
    BASE_URL,
    ...[...credentialVariables(toolSet.definition).values()].flat(),
    HEADERS,
  ];

  // No top-level await, so that it runs in a CommonJS project too.
  const server = `import { serveTools } from 'twotrack/mcp';
import { createApi } from './index.js';
import { toolSet } from './tools.js';

// An MCP server over stdio. It reads these environment variables:
${variables.map((variable) => `// - ${variable}`).join('\n')}
void serveTools(toolSet, { name: ${literal(name)}, createApi }).then((started) => {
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

function toolSource({ inputSchema, ...rest }: Tool): string {
  const json = JSON.stringify(inputSchema);
  const isLong = json.length > MAX_LITERAL_LENGTH;
  return objectSource(
    rest,
    `inputSchema: ${isLong ? `JSON.parse(${quoted(json)})` : literal(inputSchema)}`,
  );
}

function objectSource(fields: object, lastMember: string): string {
  const members = Object.entries(fields).map(([name, value]) => `${name}: ${literal(value)}`);
  return block('{', [...members, lastMember], '}', ',');
}
