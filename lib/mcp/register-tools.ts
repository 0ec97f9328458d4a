import type { McpServer, ToolAnnotations } from '@modelcontextprotocol/server';
import type { Result } from '../core/index.js';
import { toolCallerFor } from './call-tool.js';
import { readSettings, type Settings } from './settings.js';
import type { SetupError } from './setup-error.js';
import type { ToolOptions, ToolSet } from './types.js';
import { lazySchemaOf } from './validation.js';

/** An `McpServer` of `@modelcontextprotocol/server` 2, described without needing that package. */
export interface ToolRegistry {
  /** Adds a tool. */
  registerTool(name: string, config: never, callback: never): unknown;
}

/**
 * Adds the tools to a server of your own; on an error it adds none.
 *
 * @example
 * ```ts
 * registerTools(new McpServer({ name: 'shop', version: '1.0.0' }), toolSet, { createApi });
 * ```
 */
export function registerTools(
  server: ToolRegistry,
  toolSet: ToolSet,
  options: ToolOptions = {},
): Result<void, SetupError> {
  return readSettings(toolSet, options).map((settings) => {
    addTools(server, toolSet, settings, options);
  });
}

export function addTools(
  registry: ToolRegistry,
  toolSet: ToolSet,
  settings: Settings,
  { createApi }: ToolOptions,
): void {
  // Cast: that is what the type stands for.
  const server = registry as Pick<McpServer, 'registerTool'>;
  const call = toolCallerFor(toolSet, settings, createApi);
  for (const tool of toolSet.tools) {
    const { name, title, description, endpoint } = tool;
    const config = {
      ...(title !== undefined && { title }),
      description,
      inputSchema: lazySchemaOf(tool),
      annotations: annotationsOf(endpoint.method),
    };
    server.registerTool(name, config, (given, { mcpReq }) => call(tool, given, mcpReq.signal));
  }
}

/** After RFC 9110, section 9.2. A POST counts as destructive, as it may cancel or erase as well as create. */
function annotationsOf(method: string): ToolAnnotations {
  const isSafe = ['GET', 'HEAD', 'OPTIONS', 'TRACE', 'QUERY'].includes(method);
  return {
    readOnlyHint: isSafe,
    destructiveHint: !isSafe,
    idempotentHint: isSafe || method === 'PUT' || method === 'DELETE',
    openWorldHint: true,
  };
}
