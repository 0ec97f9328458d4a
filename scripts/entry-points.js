import { readFileSync } from 'node:fs';

/** @type {unknown} */
const manifest = JSON.parse(readFileSync(new URL('../package.json', import.meta.url), 'utf8'));
// The manifest is this package's own, and publint checks its shape.
const { exports } = /** @type {{ exports: Record<string, unknown> }} */ (manifest);

/**
 * The entry points that "exports" in package.json lists. The build, the API reports and the
 * package specs all follow this list: `./parse` is `lib/parse/index.ts`, built to `dist/parse.*`.
 */
export const entryPoints = Object.keys(exports)
  .filter((subpath) => subpath !== './package.json')
  .map((subpath) => ({
    /** What users import, such as `twotrack/parse`. */
    specifier: `twotrack${subpath.slice(1)}`,
    /** The file in `dist/`, without its extension. */
    output: subpath === '.' ? 'index' : subpath.slice(2),
    /** The file in the repository, without its extension. */
    source: `lib${subpath.slice(1)}/index`,
  }));
