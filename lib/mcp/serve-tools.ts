import type { McpServer } from '@modelcontextprotocol/server';
import { AsyncResult } from '../core/index.js';
import { loadPeer } from './peer.js';
import { addOffers, offersOf } from './register-tools.js';
import { serveHttp } from './serve-http.js';
import { valueIn } from './settings.js';
import type { SetupError } from './setup-error.js';
import type { ToolOptions, ToolServer, ToolSet } from './types.js';
import { TOKEN } from './variables.js';

/** The options of `serveTools`. */
export interface ServeToolsOptions extends ToolOptions {
  /** The server's name; the API's title by default. */
  readonly name?: string | undefined;
  /** A port of 127.0.0.1 to serve on by Streamable HTTP, in place of stdio; 0 takes any that is free. */
  readonly http?: number | undefined;
}

/** Starts an MCP server on stdin and stdout, which runs until its input ends, or over HTTP. */
export function serveTools(
  toolSet: ToolSet,
  options: ServeToolsOptions = {},
): AsyncResult<ToolServer, SetupError> {
  const { title, version, description } = toolSet;
  const { name = title, http, env = process.env } = options;
  const report = (message: string): void => void process.stderr.write(`${message}\n`);

  return AsyncResult.gen(function* () {
    const offers = yield* offersOf(toolSet, options);
    const peer = yield* loadPeer();
    const createServer = (): McpServer => {
      const settings = {
        capabilities: { tools: {} },
        ...(description && { instructions: description }),
      };
      const server = new peer.McpServer({ name, version }, settings);
      addOffers(server, offers).orThrow();
      return server;
    };
    if (http !== undefined)
      return yield* serveHttp(peer, createServer, http, valueIn(env, TOKEN), report);
    return peer.serveStdio(createServer, {
      onerror: ({ message }) => {
        report(message);
      },
    });
  });
}
