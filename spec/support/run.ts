import { execFile } from 'node:child_process';
import path from 'node:path';

export const repository = path.resolve(import.meta.dirname, '../..');

export interface Outcome {
  /** The exit code, or the signal or system error that took its place. */
  status: number | string;
  stdout: string;
  stderr: string;
}

/** Runs a program to its end, without colours. A failure is an outcome, so specs can show its output. */
export function run(
  command: string,
  parameters: string[],
  cwd = repository,
  timeout = 110_000,
): Promise<Outcome> {
  const env = {
    ...process.env,
    FORCE_COLOR: undefined,
    NO_COLOR: '1',
    // Reading extra certificates can triple Node's start, and only npm goes beyond loopback.
    ...(command !== 'npm' && { NODE_EXTRA_CA_CERTS: undefined }),
  };
  return new Promise((resolve) => {
    execFile(command, parameters, { cwd, env, timeout }, (error, stdout, stderr) => {
      resolve({ status: error ? (error.code ?? error.signal ?? 1) : 0, stdout, stderr });
    });
  });
}

/** Runs a program that must succeed and gives its standard output. */
export async function succeed(...call: Parameters<typeof run>): Promise<string> {
  const { status, stdout, stderr } = await run(...call);
  if (status === 0) return stdout;
  throw new Error(`${call[0]} ${call[1].join(' ')} ended with ${status}:\n${stdout}${stderr}`);
}

/** The command that a development dependency installs. */
export const binary = (name: string) => path.join(repository, 'node_modules/.bin', name);
