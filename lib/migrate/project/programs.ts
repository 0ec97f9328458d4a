import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import type typescript from 'typescript';
import type { Compiler } from './compiler.js';
import { decode } from './files.js';
import type { Project } from './projects.js';

/** A file of the user's, and the program that it is checked in. */
export interface Source {
  readonly file: typescript.SourceFile;
  readonly program: typescript.Program;
}

/** Compiles the projects, as they are or with some texts changed. What stays is parsed once. */
export class Programs {
  private readonly parsed = new Map<string, typescript.SourceFile | undefined>();

  constructor(
    private readonly ts: Compiler,
    private readonly projects: readonly Project[],
  ) {}

  /** By file name. A file belongs to the config that lists it, else to the first that imports it. */
  sources(changed: ReadonlyMap<string, string> = new Map()): Map<string, Source> {
    const sources = new Map<string, Source>();
    for (const project of this.projects.filter(({ roots }) => roots.length > 0)) {
      const program = this.programOf(project, changed);
      const roots = new Set(project.roots);
      for (const file of program.getSourceFiles()) {
        const { fileName } = file;
        const isOwn =
          roots.has(fileName) ||
          !(
            file.isDeclarationFile ||
            program.isSourceFileFromExternalLibrary(file) ||
            fileName.endsWith('.json')
          );
        if (isOwn && !sources.has(fileName)) sources.set(fileName, { file, program });
      }
    }
    return sources;
  }

  private programOf(
    { config, parsed, roots }: Project,
    changed: ReadonlyMap<string, string>,
  ): typescript.Program {
    const { ts } = this;
    const options: typescript.CompilerOptions = { ...parsed.options, noEmit: true };
    // The types afterwards can be checked before twotrack is installed.
    if (!ts.resolveModuleName('twotrack', config, options, ts.sys).resolvedModule) {
      const manifest = createRequire(import.meta.url).resolve('twotrack/package.json');
      options.paths = { ...options.paths, twotrack: [path.join(manifest, '../dist/index.d.cts')] };
      options.pathsBasePath ??= path.dirname(config);
    }

    const host = ts.createCompilerHost(options);
    host.getSourceFile = (name, how) => {
      const text = changed.get(name);
      if (text !== undefined) return ts.createSourceFile(name, text, how, true);
      const key = `${config} ${name}`;
      if (!this.parsed.has(key) && ts.sys.fileExists(name))
        this.parsed.set(key, ts.createSourceFile(name, decode(readFileSync(name)).text, how, true));
      return this.parsed.get(key);
    };
    // As in an editor: a referred project is read from its sources, built or not.
    Object.assign(host, { useSourceOfProjectReferenceRedirect: () => true });
    return ts.createProgram({
      rootNames: roots,
      options,
      host,
      projectReferences: parsed.projectReferences ?? [],
    });
  }
}
