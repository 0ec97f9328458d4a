import { AsyncResult, Result } from '../../core/index.js';
import { serveTools, type ToolSet } from '../../mcp/index.js';
import { describeTools, emitClient, emitServer, servedFrom } from '../../openapi/index.js';
import type { CommandError } from '../command-error.js';
import { parseArguments, usageError, type Arguments, type Command } from '../command.js';
import { checkOutput, writeOutput } from '../output.js';
import { documentHelp, documentOptions, readApi, summarise } from '../read-api.js';
import { report, warnInto } from '../report.js';

const options = {
  ...documentOptions,
  out: { type: 'string' },
  check: { type: 'boolean' },
  serve: { type: 'boolean' },
  name: { type: 'string' },
  'base-url': { type: 'string' },
  'read-only': { type: 'boolean' },
  search: { type: 'boolean' },
  http: { type: 'string' },
  timeout: { type: 'string' },
  'max-answer': { type: 'string' },
} as const;

/** A longer list of tools takes much of an assistant's room. */
const LONG_LIST_BYTES = 100_000;

export const mcp: Command = {
  summary: 'Give an assistant the operations of an OpenAPI document as MCP tools',

  help: `Usage: twotrack mcp <document> --out <folder> [options]
       twotrack mcp <document> --serve --base-url <url> [options]

Makes an MCP server, with a tool for each operation of an OpenAPI document.
The server reads credentials from environment variables.

Options:
  --out <folder>      Where to write the client and server.ts
  --check             Write nothing, and exit with 1 if the files are stale
  --serve             Serve the tools at once, and write nothing
  --base-url <url>    Where the API runs, for --serve
  --name <name>       The server's name; the document's title by default
  --search            Three tools that search, describe and call the operations
  --http <port>       Serve on 127.0.0.1 in place of stdio, behind the token MCP_TOKEN
  --timeout <ms>      How long to wait for the API; 30000 by default
  --max-answer <n>    The most characters in an answer; 50000 by default
  --read-only         Only GET, HEAD, OPTIONS and QUERY operations
${documentHelp}`,

  run: (args) =>
    AsyncResult.gen(function* () {
      const given = yield* parseArguments('mcp', args, options);
      const conflict = findConflict(given);
      if (conflict !== undefined) yield* Result.err(usageError('mcp', conflict));

      const { out, check, name, search, 'base-url': baseUrl, 'read-only': readOnly } = given.values;
      const settings = {
        name,
        search,
        http: yield* wholeNumber(given, 'http', 0, 65_535),
        timeout: yield* wholeNumber(given, 'timeout', 1, 2 ** 31 - 1),
        maxAnswerLength: yield* wholeNumber(given, 'max-answer', 1, 2 ** 31 - 1),
      };
      const api = yield* readApi('mcp', given, readOnly);
      const warnings = [...api.warnings];
      const warn = warnInto(warnings);
      const toolSet = describeTools(servedFrom(api, given.positionals[0] ?? ''), warn, search);
      const bytes = search ? 0 : listedBytes(toolSet);
      if (bytes > LONG_LIST_BYTES)
        warn(
          `The list of tools has ${Math.round(bytes / 1000)} kB, which is much for an assistant. With --search there are three small tools.`,
        );
      const summary = summarise({ ...api, warnings }, search ? 'operation' : 'tool');
      if (out === undefined) {
        const { url } = yield* serveTools(toolSet, { ...settings, baseUrl });
        report(`${summary} Serving ${url === undefined ? 'on stdio' : 'over HTTP'}.`);
      } else {
        const files = new Map([...emitClient(api), ...emitServer(api, settings, toolSet)]);
        const outcome = yield* (check ? checkOutput : writeOutput)(out, files);
        report(`${summary} ${outcome}`);
      }
    }),
};

function wholeNumber(
  { values }: Arguments<typeof options>,
  name: 'http' | 'timeout' | 'max-answer',
  lowest: number,
  highest: number,
): Result<number | undefined, CommandError> {
  const text = values[name];
  if (text === undefined) return Result.ok(undefined);
  const value = Number(text);
  return Result.okIf(/^\d+$/.test(text) && value >= lowest && value <= highest, value, () =>
    usageError('mcp', `--${name} takes a whole number from ${lowest} to ${highest}.`),
  );
}

function listedBytes({ tools }: ToolSet): number {
  const listed = tools.map(({ name, title, description, inputSchema }) => ({
    name,
    title,
    description,
    inputSchema,
  }));
  return Buffer.byteLength(JSON.stringify(listed));
}

function findConflict({ values }: Arguments<typeof options>): string | undefined {
  if ((values.out !== undefined) === (values.serve === true))
    return 'Give either --out or --serve.';
  if (values.out !== undefined && values['base-url'] !== undefined) {
    return '--base-url goes with --serve; a generated server reads it from its environment.';
  }
  return values.serve && values.check ? '--check goes with --out.' : undefined;
}
