import { readdirSync } from 'node:fs';
import path from 'node:path';
import { build, type Plugin } from 'esbuild';

/** These check the manual or this runner, or compile the type specs, as `compilers.ts` does. */
const ABOUT_THE_REPOSITORY = /^spec\/(docs\/|released\/.*\.spec\.ts|package\/types\.)/;

/** An import of the repository's `lib/` or `scripts/`, neither of which a user has. */
export const PRIVATE_IMPORT = /(\.\.\/)+(lib|scripts)\//;

/** The files of a checkout, by their paths in it. */
export interface Selection {
  /** The specs to run. */
  readonly specs: readonly string[];
  readonly typeSpecs: readonly string[];
  readonly examples: readonly string[];
}

const filesIn = (folder: string, name: string): string[] =>
  readdirSync(path.join(folder, name), { recursive: true, encoding: 'utf8' })
    .map((file) => `${name}/${file.replaceAll(path.sep, '/')}`)
    .filter((file) => file.endsWith('.ts'))
    .sort();

const skipPrivateImports: Plugin = {
  name: 'skip-private-imports',
  setup(bundler) {
    bundler.onResolve({ filter: PRIVATE_IMPORT }, () => ({ external: true }));
  },
};

/** Leaves out each spec that loads private code, itself or through a helper. Types are not loaded. */
async function publicAmong(folder: string, specs: string[]): Promise<string[]> {
  const { metafile } = await build({
    absWorkingDir: folder,
    entryPoints: specs,
    bundle: true,
    packages: 'external',
    platform: 'node',
    format: 'esm',
    outdir: 'unwritten',
    write: false,
    metafile: true,
    logLevel: 'error',
    plugins: [skipPrivateImports],
  });
  return specs.filter((spec) => {
    const reached = new Set([spec]);
    for (const file of reached) {
      for (const imported of metafile.inputs[file]?.imports ?? []) reached.add(imported.path);
    }
    return ![...reached].some((file) => PRIVATE_IMPORT.test(file));
  });
}

/** Finds what uses the package as a user does, among the files that `isWanted` accepts. */
export async function select(
  folder: string,
  isWanted: (file: string) => boolean,
): Promise<Selection> {
  const wantedIn = (name: string): string[] => filesIn(folder, name).filter(isWanted);
  const specs = wantedIn('spec').filter(
    (file) => /\.(spec|released)\.ts$/.test(file) && !ABOUT_THE_REPOSITORY.test(file),
  );
  return {
    specs: await publicAmong(folder, specs),
    typeSpecs: wantedIn('spec/types'),
    examples: wantedIn('examples'),
  };
}
