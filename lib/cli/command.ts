import { parseArgs, type ParseArgsConfig } from 'node:util';
import { Result, type AsyncResult } from '../core/index.js';
import type { Fault } from '../faults/index.js';
import { CommandError } from './command-error.js';

export interface Command {
  /** One line for the list of commands. */
  readonly summary: string;
  readonly help: string;
  /** Takes the arguments after the command's name, and may give an exit code. */
  readonly run: (args: string[]) => AsyncResult<void, Fault> | AsyncResult<number, Fault>;
}

type Options = NonNullable<ParseArgsConfig['options']>;

export type Arguments<Given extends Options> = ReturnType<
  typeof parseArgs<{ options: Given; allowPositionals: true }>
>;

/** A mistake in the arguments, with the way to the help. */
export function usageError(command: string, message: string): CommandError {
  return new CommandError(`${message} See: twotrack ${command} --help`);
}

export function parseArguments<Given extends Options>(
  command: string,
  args: string[],
  options: Given,
): Result<Arguments<Given>, CommandError> {
  const mistake = findMistake(args, options);
  return mistake === undefined
    ? Result.ok(parseArgs({ args, options, allowPositionals: true }))
    : Result.err(usageError(command, mistake));
}

/** All that Node's strict parsing would throw for, in this program's words. */
function findMistake(args: string[], options: Options): string | undefined {
  for (const token of parseArgs({ args, options, strict: false, tokens: true }).tokens) {
    if (token.kind !== 'option') continue;
    const { name, rawName, value, inlineValue } = token;
    if (!Object.hasOwn(options, name)) return `Unknown option "${rawName}".`;
    if (options[name]?.type === 'boolean') {
      if (value !== undefined) return `${rawName} takes no value.`;
    } else if (!value || (!inlineValue && /^-./s.test(value))) {
      // An unset shell variable leaves an empty value, or the next option in its place.
      return `${rawName} needs a value.`;
    }
  }
  return undefined;
}
