import { createHash } from 'node:crypto';
import path from 'node:path';
import { buildSync } from 'esbuild';

/** @param {string} entry */
function bundle(entry) {
  const { outputFiles } = buildSync({
    entryPoints: [path.join(import.meta.dirname, '../lib/debug/viewer/page', entry)],
    bundle: true,
    minify: true,
    target: 'es2022',
    write: false,
  });
  return outputFiles.map(({ text }) => text.trim()).join('');
}

/** @type {import('#page').BundledPage | undefined} */
let page;

/**
 * Bundles the debugger's page. Specs and examples that run from source get this file as `#page`;
 * the build puts what it returns in its place.
 */
export function bundledPage() {
  if (page) return page;
  const script = bundle('main.ts');
  const scriptHash = `sha256-${createHash('sha256').update(script).digest('base64')}`;
  return (page = { script, scriptHash, style: bundle('styles/index.css') });
}
