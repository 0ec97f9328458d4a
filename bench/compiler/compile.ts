import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

/** What checking a project cost. */
export interface Cost {
  readonly instantiations: number;
  readonly seconds: number;
}

export interface Compiler {
  readonly name: string;
  /** Checks a project in a fresh process, and throws if it has errors. */
  check(project: string): Cost;
}

/** One of the compilers that the repository installs, by the name of its package. */
export function compiler(name: string, ...flags: string[]): Compiler {
  // This file runs from bench/build/compiler.
  const folder = new URL(`../../../node_modules/${name}/`, import.meta.url);
  const command = fileURLToPath(new URL('bin/tsc', folder));
  // npm installs no package without a version.
  const { version } = JSON.parse(readFileSync(new URL('package.json', folder), 'utf8')) as {
    version: string;
  };

  return {
    name: `TypeScript ${version}`,
    check(project) {
      const { status, stdout, stderr } = spawnSync(
        process.execPath,
        [command, '--project', project, '--extendedDiagnostics', ...flags],
        { encoding: 'utf8' },
      );
      if (status !== 0) throw new Error(`${project} does not compile:\n${stdout}${stderr}`);
      return {
        instantiations: statistic(stdout, 'Instantiations'),
        seconds: statistic(stdout, 'Check time'),
      };
    },
  };
}

function statistic(output: string, title: string): number {
  const text = new RegExp(`^${title}: +([\\d.]+)`, 'm').exec(output)?.[1];
  if (text === undefined) throw new Error(`The compiler printed no "${title}":\n${output}`);
  return Number(text);
}
