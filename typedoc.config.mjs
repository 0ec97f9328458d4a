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
  treatWarningsAsErrors: true,
  // The plugin looks for undocumented members. Helper types are unexported on purpose.
  validation: { invalidLink: true, notExported: false },
};
