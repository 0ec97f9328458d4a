import type { McpServer } from '@modelcontextprotocol/server';
import type { Result } from '../core/index.js';
import { tryInternal } from '../core/internal.js';
import { describe } from '../faults/internal.js';
import { toolCallerFor } from './call-tool.js';
import { offerOf, type Offer } from './offers.js';
import { searchOffers } from './search/tools.js';
import { readSettings } from './settings.js';
import { SetupError } from './setup-error.js';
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
  return offersOf(toolSet, options).andThen((offers) => addOffers(server, offers));
}

export function offersOf(toolSet: ToolSet, options: ToolOptions): Result<Offer[], SetupError> {
  return readSettings(toolSet, options).map((settings) => {
    const call = toolCallerFor(toolSet, settings, options.createApi);
    return options.search
      ? searchOffers(toolSet.title, settings, call)
      : settings.tools.map((tool) => offerOf(tool, call));
  });
}

export function addOffers(
  registry: ToolRegistry,
  offers: readonly Offer[],
): Result<void, SetupError> {
  // Cast: that is what the type stands for.
  const server = registry as Pick<McpServer, 'registerTool'>;
  const added: { remove(): void }[] = [];
  const addAll = (): void => {
    for (const offer of offers) {
      const { name, title, description, annotations, answer } = offer;
      const config = {
        ...(title !== undefined && { title }),
        description,
        inputSchema: lazySchemaOf(offer),
        annotations,
      };
      added.push(
        server.registerTool(name, config, (given, { mcpReq }) => answer(given, mcpReq.signal)),
      );
    }
  };
  return tryInternal(addAll, (cause) => {
    for (const tool of added) tool.remove();
    return new SetupError(`No tool was added: ${describe(cause)}`, { cause });
  });
}
