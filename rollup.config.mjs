import { chmod, readFile, rm } from 'node:fs/promises';
import path from 'node:path';
import { defineConfig } from 'rollup';
import { dts } from 'rollup-plugin-dts';
import { bundledPage } from './scripts/bundle-page.js';
import { entryPoints } from './scripts/entry-points.js';

/**
 * The entry points as `tsc -p tsconfig.build.json` left them.
 * @param {string} extension
 */
const compiled = (extension) =>
  Object.fromEntries(
    entryPoints.map(({ output, source }) => [output, `build/${source}${extension}`]),
  );

/** @param {string} id */
const external = (id) => !/^[.#]/.test(id) && !path.isAbsolute(id);

/**
 * The folder of `lib/` that a compiled file belongs to.
 * @param {string} id
 */
const folderOf = (id) => path.relative('build/lib', id).split(path.sep)[0] ?? '';

/**
 * Names a chunk after the folder that most of its files come from, since users see the name in
 * stacks and through Go to Definition. A chunk with few of a folder's files adds the main one's name.
 * @param {import('rollup').PreRenderedChunk} chunk
 */
function chunkName({ name, moduleIds }) {
  const folders = moduleIds.map(folderOf);
  /** @param {string} folder */
  const share = (folder) => folders.filter((other) => other === folder).length;
  const [folder = ''] = folders.toSorted((left, right) => share(right) - share(left));
  // A chunk of declarations is named after a source such as `result.d`.
  return share(folder) > 4 ? folder : `${folder}-${path.basename(name, '.d')}`;
}

/**
 * @param {string} extension
 * @returns {import('rollup').OutputOptions}
 */
const files = (extension) => ({
  dir: 'dist',
  entryFileNames: `[name]${extension}`,
  chunkFileNames: (chunk) => `chunks/${chunkName(chunk)}${extension}`,
  // The maps lead a stack to the TypeScript's lines. The sources would add half a megabyte.
  sourcemapExcludeSources: true,
  minifyInternalExports: false,
  // A bare import of a chunk makes users' bundlers warn, as the package has no side effects.
  hoistTransitiveImports: false,
});

/**
 * Keeps the core and the faults in one chunk each, so that their bundled size does not shift with
 * what other entries use, and a program that imports only faults does not bundle the core.
 * A helper from `support/` goes with the lower of the two that uses it.
 * @param {string} id
 * @param {import('rollup').ManualChunkMeta} graph
 * @returns {string | undefined}
 */
function manualChunks(id, graph) {
  const owners =
    folderOf(id) === 'support'
      ? graph.getModuleInfo(id)?.importers.map((importer) => manualChunks(importer, graph))
      : [folderOf(id)];
  return ['faults', 'core'].find((folder) => owners?.includes(folder));
}

/** @type {import('rollup').Plugin} */
const emptyDist = {
  name: 'empty-dist',
  buildStart: () => rm('dist', { recursive: true, force: true }),
};

/**
 * npm does this when it installs, but a linked checkout would lose it with each build.
 * @type {import('rollup').Plugin}
 */
const executable = { name: 'executable', writeBundle: () => chmod('dist/bin.js', 0o755) };

/**
 * Puts the debugger's page into the package as text, so that users need no bundler for it.
 * @type {import('rollup').Plugin}
 */
const page = {
  name: 'page',
  resolveId: (id) => (id === '#page' ? id : null),
  load: (id) =>
    id === '#page'
      ? {
          code: `export const bundledPage = () => (${JSON.stringify(bundledPage())});`,
          map: { mappings: '' },
        }
      : null,
};

/**
 * Hands Rollup the compiler's source maps, so that ours lead back to the TypeScript.
 * @type {import('rollup').Plugin}
 */
const compilerSourceMaps = {
  name: 'compiler-source-maps',
  load: async (id) => ({
    code: await readFile(id, 'utf8'),
    map: await readFile(`${id}.map`, 'utf8'),
  }),
};

// Vitest is an ES module, which only another can extend. Its versions differ in their type parameters.
const VITEST_MATCHERS = `import type { ResultMatchers } from './testing.cjs';
declare module 'vitest' {
  interface Matchers extends ResultMatchers {}
}
`;

/**
 * Writes each `.d.ts` as a re-export of its `.d.cts`. With a single set of declarations, a Result
 * from `require` has the very type of one from `import`, private members and unique symbols included.
 * @type {import('rollup').Plugin}
 */
const moduleDeclarations = {
  name: 'module-declarations',
  generateBundle(_options, bundle) {
    for (const chunk of Object.values(bundle)) {
      if (chunk.type !== 'chunk' || !chunk.isEntry) continue;
      const twin = `'./${path.basename(chunk.name)}.cjs'`;
      let source = `export * from ${twin};\n`;
      if (chunk.exports.includes('default')) {
        source += `import entry = require(${twin});\nexport default entry.default;\n`;
      }
      if (chunk.name === 'testing') source += VITEST_MATCHERS;
      this.emitFile({ type: 'asset', fileName: `${chunk.name}.d.ts`, source });
    }
  },
};

/** @type {import('rollup').RollupOptions} */
const code = {
  external,
  treeshake: { moduleSideEffects: false },
  onwarn(warning) {
    // The four core classes convert into one another, inside method bodies only.
    const withinCore = warning.ids?.every((id) => /lib.core./.test(id));
    if (warning.code === 'CIRCULAR_DEPENDENCY' && withinCore) return;
    throw new Error(warning.message);
  },
};

export default defineConfig([
  {
    ...code,
    // Nothing imports the command, so it needs neither a CommonJS twin nor declarations.
    input: { ...compiled('.js'), bin: 'build/lib/cli/bin.js' },
    plugins: [emptyDist, page, compilerSourceMaps, executable],
    output: { ...files('.js'), format: 'es', sourcemap: true, manualChunks },
  },
  {
    ...code,
    // `twotrack debug` has Node require the preload.
    input: { ...compiled('.js'), preload: 'build/lib/cli/debug/preload.js' },
    plugins: [page, compilerSourceMaps],
    output: {
      ...files('.cjs'),
      format: 'cjs',
      manualChunks,
      dynamicImportInCjs: false,
      sourcemap: true,
      exports: 'named',
      esModule: true,
    },
  },
  {
    input: compiled('.d.ts'),
    external,
    plugins: [dts(), moduleDeclarations],
    // Such as a shared type that no entry exports, which users' declarations then cannot name.
    onwarn(warning) {
      if (warning.code !== 'CIRCULAR_DEPENDENCY') throw new Error(warning.message);
    },
    // Under an older target and `skipLibCheck`, a missing lib would turn our types into `any`.
    output: { ...files('.d.cts'), banner: '/// <reference lib="es2022" />' },
  },
]);
