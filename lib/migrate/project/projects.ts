import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import type typescript from 'typescript';
import { Result } from '../../core/index.js';
import { MigrationError } from '../migration-error.js';
import type { Compiler } from './compiler.js';

/** One tsconfig, and its files with those that it leaves out. */
export interface Project {
  readonly config: string;
  readonly parsed: typescript.ParsedCommandLine;
  readonly roots: string[];
}

export interface Workspace {
  readonly projects: readonly Project[];
  /** The files that may use neverthrow, and that the compiler does not read. */
  readonly unread: readonly string[];
}

const TYPESCRIPT = ['.ts', '.tsx', '.mts', '.cts'];
const OTHERS = ['.vue', '.svelte', '.astro', '.js', '.jsx', '.mjs', '.cjs'];
const BUILT = ['node_modules', 'dist', 'build', 'out', 'coverage'].map((name) => `**/${name}`);
const TEST = /[./_-](spec|test|e2e)s?[./_-]|__mocks__/;

/** "No inputs were found", and its kin for an empty list: a config may only refer to others. */
const EMPTY = [18002, 18003];

/** A tsconfig and those that it refers to, the referred first. */
export function readWorkspace(ts: Compiler, config: string): Result<Workspace, MigrationError> {
  const projects = new Map<string, Project | undefined>();
  const faults: typescript.Diagnostic[] = [];
  const visit = (file: string): void => {
    if (projects.has(file)) return;
    projects.set(file, undefined);
    const host = {
      ...ts.sys,
      onUnRecoverableConfigFileDiagnostic: (fault: typescript.Diagnostic) =>
        void faults.push(fault),
    };
    const parsed = ts.getParsedCommandLineOfConfigFile(file, undefined, host);
    if (!parsed) return;
    faults.push(
      ...ts.getConfigFileParsingDiagnostics(parsed).filter(({ code }) => !EMPTY.includes(code)),
    );
    for (const reference of parsed.projectReferences ?? [])
      visit(path.resolve(ts.resolveProjectReferencePath(reference)));
    projects.delete(file);
    projects.set(file, { config: file, parsed, roots: [...parsed.fileNames] });
  };
  visit(config);
  const [fault] = faults;
  if (fault)
    return Result.err(
      new MigrationError(
        `${fault.file?.fileName ?? config}: ${ts.flattenDiagnosticMessageText(fault.messageText, ' ')}`,
      ),
    );

  const all = [...projects.values()].filter((project) => project !== undefined);
  return Result.ok({ projects: all, unread: addLeftOut(ts, all) });
}

/** Gives the tests and other users of neverthrow that no config includes to the nearest. */
function addLeftOut(ts: Compiler, projects: readonly Project[]): string[] {
  const taken = new Set(projects.flatMap(({ roots }) => roots));
  const outputs = projects.flatMap(({ parsed }) => parsed.options.outDir ?? []);
  const unread: string[] = [];
  // A config that only refers to others has no options to read files with.
  const nearestFirst = projects.toSorted(
    (one, other) => path.dirname(other.config).length - path.dirname(one.config).length,
  );
  for (const project of nearestFirst) {
    const folder = path.dirname(project.config);
    const { roots } = project.roots.length > 0 ? project : (projects[0] ?? project);
    for (const file of ts.sys.readDirectory(
      folder,
      [...TYPESCRIPT, ...OTHERS],
      [...BUILT, ...outputs],
    )) {
      if (taken.has(file) || isInAnotherPackage(file, folder)) continue;
      taken.add(file);
      if (!TYPESCRIPT.includes(path.extname(file))) unread.push(file);
      else if (
        TEST.test(`/${path.relative(folder, file).replaceAll('\\', '/')}`) ||
        readFileSync(file, 'utf8').includes('neverthrow')
      )
        roots.push(file);
    }
  }
  return unread;
}

function isInAnotherPackage(file: string, folder: string): boolean {
  const parent = path.dirname(path.resolve(file));
  return (
    parent.length > folder.length &&
    (existsSync(path.join(parent, 'package.json')) || isInAnotherPackage(parent, folder))
  );
}
