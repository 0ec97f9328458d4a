import { createRequire } from 'node:module';
import type { Command } from './command.js';
import { debug } from './commands/debug.js';
import { mcp } from './commands/mcp.js';
import { migrate } from './commands/migrate.js';
import { openapi } from './commands/openapi.js';
import { report } from './report.js';

const commands = new Map<string, Command>([
  ['openapi', openapi],
  ['mcp', mcp],
  ['debug', debug],
  ['migrate', migrate],
]);

const help = `Usage: twotrack <command> [options]

Commands:
${[...commands].map(([name, { summary }]) => `  ${name.padEnd(15)}${summary}`).join('\n')}

Options:
  -h, --help     Show this text, or a command's own
  -v, --version  Show the version`;

/** Runs the command line, and gives the exit code. */
export async function main(args: readonly string[]): Promise<number> {
  const [name, ...rest] = args;
  const command = commands.get(name ?? '');
  const flags = args.includes('--') ? args.slice(0, args.indexOf('--')) : args;

  if (flags.includes('--help') || flags.includes('-h')) return print(command?.help ?? help);
  if (flags.includes('--version') || flags.includes('-v')) return print(version());
  if (name === undefined) {
    process.stderr.write(`${help}\n`);
    return 1;
  }
  if (command === undefined) {
    const kind = name.startsWith('-') ? 'option' : 'command';
    return fail(`Unknown ${kind} "${name}". See: twotrack --help`);
  }

  const { value, error } = await command.run(rest);
  return error ? fail(error.message) : (value ?? 0);
}

function print(text: string): number {
  process.stdout.write(`${text}\n`);
  return 0;
}

function fail(message: string): number {
  report(`error: ${message}`);
  return 1;
}

function version(): string {
  // Cast: the manifest is this package's own.
  return (createRequire(import.meta.url)('twotrack/package.json') as { version: string }).version;
}
