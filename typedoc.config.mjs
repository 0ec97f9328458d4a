import { entryPoints } from './scripts/entry-points.js';
import { reference } from './scripts/reference.js';

/** @type {import('typedoc').TypeDocOptions} */
export default {
  entryPoints: entryPoints.map(({ source }) => `${source}.ts`),
  tsconfig: 'tsconfig.build.json',
  out: 'build/reference',
  plugin: [reference],
  readme: 'none',
  // A source's link would hold the path or the remote of whoever built the pages.
  disableSources: true,
  excludeExternals: true,
  // `npm run typecheck` does that.
  skipErrorChecking: true,
  sortEntryPoints: false,
  navigation: { includeFolders: false },
  // What users call comes before the types that describe it.
  groupOrder: ['Variables', 'Functions', 'Classes', 'Constructors', 'Properties', '*'],
  treatWarningsAsErrors: true,
  // The plugin looks for undocumented members. Helper types are unexported on purpose.
  validation: { invalidLink: true, notExported: false },
};
