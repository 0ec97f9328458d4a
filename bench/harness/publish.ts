import { mkdir, readFile, writeFile } from 'node:fs/promises';
import { availableParallelism, cpus, type } from 'node:os';
import { format } from 'prettier';
import type { Report } from './suite.js';

// This file runs from bench/build/harness.
const benchFolder = new URL('../../', import.meta.url);
const page = new URL('../docs/performance.md', benchFolder);

const machine = [
  `Node ${process.versions.node}`,
  `${type()} ${process.arch}`,
  `${cpus()[0]?.model.trim() ?? 'unknown processor'} (${availableParallelism()} cores)`,
].join(', ');

/** A report's tables, and the machine that they hold for. */
export function render(report: Report): string {
  return `${report.markdown}\n\nMeasured on ${machine}.`;
}

/** Writes a report's figures to `<folder>/<suite>.json` under bench/. */
export async function writeFigures(folder: string, suite: string, report: Report): Promise<void> {
  const file = new URL(`${folder}/${suite}.json`, benchFolder);
  await mkdir(new URL('.', file), { recursive: true });
  // Recorded figures are committed, so they must pass the format check.
  const json = JSON.stringify({ machine, ...report.figures }, null, 2);
  await writeFile(file, await format(json, { parser: 'json', printWidth: 100 }));
}

/** Replaces the text between a suite's two markers in docs/performance.md, and its chart. */
export async function updatePage(suite: string, report: Report): Promise<void> {
  const opening = `<!-- bench:${suite} -->`;
  const closing = `<!-- /bench:${suite} -->`;
  const text = await readFile(page, 'utf8');
  const start = text.indexOf(opening);
  const end = text.indexOf(closing, start);
  if (start < 0 || end < 0) throw new Error(`docs/performance.md lacks ${opening} … ${closing}`);
  await writeFile(
    page,
    `${text.slice(0, start)}${opening}\n\n${render(report)}\n\n${text.slice(end)}`,
  );
  if (report.chart) await writeFile(new URL(`performance-${suite}.svg`, page), report.chart);
}

/** One of the benchmark's dependencies with its installed version, such as `ky 1.14.3`. */
export async function withVersion(name: string): Promise<string> {
  const manifest = await readFile(
    new URL(`node_modules/${name}/package.json`, benchFolder),
    'utf8',
  );
  // npm installs no package without a version.
  return `${name} ${(JSON.parse(manifest) as { version: string }).version}`;
}
