import { AsyncResult } from '../core/index.js';
import { loadPeer } from './peer.js';
import { addTools } from './register-tools.js';
import { readSettings } from './settings.js';
import type { SetupError } from './setup-error.js';
import type { ToolOptions, ToolSet } from './types.js';

/** The options of `serveTools`. */
export interface ServeToolsOptions extends ToolOptions {
  /** The server's name; the API's title by default. */
  readonly name?: string | undefined;
}

/** A running server. */
export interface ToolServer {
  /** Stops it. */
  close(): Promise<void>;
}

/** Starts an MCP server on stdin and stdout, which runs until its input ends. */
export function serveTools(
  toolSet: ToolSet,
  options: ServeToolsOptions = {},
): AsyncResult<ToolServer, SetupError> {
  const identity = { name: options.name ?? toolSet.title, version: toolSet.version };
  return AsyncResult.from(readSettings(toolSet, options)).andThen((settings) =>
    loadPeer().map(({ McpServer, serveStdio }) =>
      serveStdio(
        () => {
          const server = new McpServer(identity, { capabilities: { tools: {} } });
          addTools(server, toolSet, settings, options);
          return server;
        },
        { onerror: ({ message }) => process.stderr.write(`${message}\n`) },
      ),
    ),
  );
}
