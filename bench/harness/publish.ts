import { mkdir, readFile, writeFile } from 'node:fs/promises';
import { availableParallelism, cpus, type } from 'node:os';
import { format } from 'prettier';
import type { Report } from './suite.js';

// This file runs from bench/build/harness.
const benchFolder = new URL('../../', import.meta.url);
const pages = { comparisons: '../docs/performance.md', scorecard: 'README.md' } as const;

const machine = [
  `Node ${process.versions.node}`,
  `${type()} ${process.arch}`,
  `${cpus()[0]?.model.trim() ?? 'unknown processor'} (${availableParallelism()} cores)`,
].join(', ');

/** Tables, and the machine that they hold for. */
export function render(blocks: readonly string[]): string {
  return [...blocks, `Measured on ${machine}.`].join('\n\n');
}

/** Writes a report's figures to `<folder>/<suite>.json` under bench/. */
export async function writeFigures(folder: string, suite: string, report: Report): Promise<void> {
  const file = new URL(`${folder}/${suite}.json`, benchFolder);
  await mkdir(new URL('.', file), { recursive: true });
  // Recorded figures are committed, so they must pass the format check.
  const json = JSON.stringify({ machine, ...report.figures }, null, 2);
  await writeFile(file, await format(json, { parser: 'json', printWidth: 100 }));
}

/** Rewrites a suite's tables in both pages, and its chart. */
export async function updatePages(suite: string, report: Report): Promise<void> {
  for (const part of ['comparisons', 'scorecard'] as const)
    if (report[part].length > 0) await fill(pages[part], suite, render(report[part]));
  if (report.chart)
    await writeFile(new URL(`../docs/performance-${suite}.svg`, benchFolder), report.chart);
}

/** Replaces the text between a suite's two markers. */
async function fill(page: string, suite: string, tables: string): Promise<void> {
  const opening = `<!-- bench:${suite} -->`;
  const closing = `<!-- /bench:${suite} -->`;
  const file = new URL(page, benchFolder);
  const text = await readFile(file, 'utf8');
  const start = text.indexOf(opening);
  const end = text.indexOf(closing, start);
  if (start < 0 || end < 0) throw new Error(`${page} lacks ${opening} … ${closing}`);
  await writeFile(file, `${text.slice(0, start)}${opening}\n\n${tables}\n\n${text.slice(end)}`);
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
