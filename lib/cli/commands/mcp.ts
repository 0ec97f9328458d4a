import { AsyncResult, Result } from '../../core/index.js';
import { serveTools } from '../../mcp/index.js';
import { describeTools, emitClient, emitServer } from '../../openapi/index.js';
import { parseArguments, usageError, type Arguments, type Command } from '../command.js';
import { checkOutput, writeOutput } from '../output.js';
import { documentHelp, documentOptions, readApi, summarise } from '../read-api.js';
import { report } from '../report.js';

const options = {
  ...documentOptions,
  out: { type: 'string' },
  check: { type: 'boolean' },
  serve: { type: 'boolean' },
  name: { type: 'string' },
  'base-url': { type: 'string' },
  'read-only': { type: 'boolean' },
} as const;

export const mcp: Command = {
  summary: 'Give an assistant the operations of an OpenAPI document as MCP tools',

  help: `Usage: twotrack mcp <document> --out <folder> [options]
       twotrack mcp <document> --serve --base-url <url> [options]

Makes an MCP server over stdio, with a tool for each operation of an OpenAPI document.
The server reads credentials from environment variables.

Options:
  --out <folder>      Where to write the client and server.ts
  --check             Write nothing, and exit with 1 if the files are stale
  --serve             Serve the tools at once, and write nothing
  --base-url <url>    Where the API runs, for --serve
  --name <name>       The server's name; the document's title by default
  --read-only         Only GET, HEAD, OPTIONS and QUERY operations
${documentHelp}`,

  run: (args) =>
    AsyncResult.gen(function* () {
      const given = yield* parseArguments('mcp', args, options);
      const conflict = findConflict(given);
      if (conflict !== undefined) yield* Result.err(usageError('mcp', conflict));

      const { out, check, name, 'base-url': baseUrl, 'read-only': readOnly } = given.values;
      const api = yield* readApi('mcp', given, readOnly);
      const warnings = [...api.warnings];
      const warn = (warning: string): void => {
        warnings.push(warning);
        report(`warning: ${warning}`);
      };
      if (out === undefined) {
        yield* serveTools(describeTools(api, warn), { name, baseUrl });
        report(`${summarise({ ...api, warnings }, 'tool')} Serving on stdio.`);
      } else {
        const files = new Map([...emitClient(api), ...emitServer(api, { name, warn })]);
        const outcome = yield* (check ? checkOutput : writeOutput)(out, files);
        report(`${summarise({ ...api, warnings }, 'tool')} ${outcome}`);
      }
    }),
};

function findConflict({ values }: Arguments<typeof options>): string | undefined {
  if ((values.out !== undefined) === (values.serve === true))
    return 'Give either --out or --serve.';
  if (values.out !== undefined && values['base-url'] !== undefined) {
    return '--base-url goes with --serve; a generated server reads it from its environment.';
  }
  return values.serve && values.check ? '--check goes with --out.' : undefined;
}
