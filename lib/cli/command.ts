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

/** Refuses unknown options, and empty values, which an unset shell variable leaves. */
export function parseArguments<Given extends Options>(
  command: string,
  args: string[],
  options: Given,
): Result<Arguments<Given>, CommandError> {
  return Result.try(
    () => parseArgs({ args, options, allowPositionals: true }),
    // Node's later sentences are about positional arguments that start with a dash.
    (error) => usageError(command, `${String(error).replace(/^.*?: |\.(\s.*|$)/gs, '')}.`),
  ).check(({ values }) => {
    const empty = Object.entries(values).find(([, value]) => [value].flat().includes(''));
    return empty ? Result.err(usageError(command, `--${empty[0]} needs a value.`)) : Result.ok();
  });
}
