import { execFile } from 'node:child_process';

export interface Ending {
  readonly succeeded: boolean;
  readonly stdout: string;
  readonly stderr: string;
}

/** Runs Node to its end. The helpers of `spec/support/` differ from release to release. */
export function node(parameters: readonly string[], cwd: string): Promise<Ending> {
  // Reading extra certificates can triple Node's start, and nothing here goes beyond loopback.
  const env = { ...process.env, NODE_EXTRA_CA_CERTS: undefined };
  const options = { cwd, env, maxBuffer: Infinity };
  return new Promise((resolve) => {
    execFile(process.execPath, parameters, options, (error, stdout, stderr) => {
      resolve({ succeeded: !error, stdout, stderr });
    });
  });
}

/** Runs Node, which must succeed, and gives its standard output. */
export async function printedBy(parameters: readonly string[], cwd: string): Promise<string> {
  const { succeeded, stdout, stderr } = await node(parameters, cwd);
  if (!succeeded) throw new Error(`node ${parameters.join(' ')} failed:\n${stdout}${stderr}`);
  return stdout;
}

/** Runs a program of the current checkout, in which `twotrack` is the release's own source. */
export const printedByRelease = (...parameters: string[]): Promise<string> =>
  printedBy(
    ['node_modules/tsx/dist/cli.mjs', '--tsconfig', 'source/tsconfig.json', ...parameters],
    '.',
  );

/** Compiles files of the current checkout to JavaScript beside them, and gives the compiler's complaints. */
export async function compileAsUser(...files: string[]): Promise<string> {
  const options = '--strict --skipLibCheck --module nodenext --target es2022 --types node';
  const { stdout, stderr } = await node(
    [
      'node_modules/typescript-7/bin/tsc',
      '--ignoreConfig',
      '--rootDir',
      '.',
      ...options.split(' '),
      ...files,
    ],
    '.',
  );
  return stdout + stderr;
}
