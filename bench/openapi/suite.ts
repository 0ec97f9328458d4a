import { existsSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { figure, table, verdict } from '../harness/format.js';
import { withVersion } from '../harness/publish.js';
import { median } from '../harness/statistics.js';
import type { Report, Suite } from '../harness/suite.js';
import { generate, serve, type Cost } from './commands.js';

// This file runs from bench/build/openapi.
const place = '../shared/openapi/openai.json';
const document = fileURLToPath(new URL(`../../../${place}`, import.meta.url));

const rounds = 7;

/** Upper limits: on twotrack's figure divided by the peer's, and on the seconds until tools are listed. */
const targets = { seconds: 0.6, mebibytes: 1, listing: 2 };

/** The generators on a large real document, as a user runs them. */
export const openapi: Suite = {
  name: 'openapi',
  workloads: ['generate', 'serve'],
  skipped: existsSync(document) ? undefined : `${place} is absent`,

  async run(workloads) {
    // An OpenAPI document with operations has paths.
    const { paths } = JSON.parse(readFileSync(document, 'utf8')) as {
      paths: Record<string, object>;
    };
    const operations = Object.values(paths)
      .flatMap((item) => Object.keys(item))
      .filter((key) => /^(get|put|post|delete|options|head|patch|trace)$/.test(key));

    const reports = [
      ...(workloads.includes('generate') ? [await generating(Object.keys(paths))] : []),
      ...(workloads.includes('serve') ? [await serving(operations.length)] : []),
    ];
    return {
      figures: reports.reduce((all, { figures }) => ({ ...all, ...figures }), { targets }),
      markdown: reports.map(({ markdown }) => markdown).join('\n\n'),
    };
  },
};

async function generating(routes: readonly string[]): Promise<Report> {
  const pairs = await repeat(async () => ({
    twotrack: await generate('twotrack', document, routes),
    peer: await generate('openapi-typescript', document, routes),
  }));
  const rowOf = (title: string, measure: keyof Cost): string[] => {
    const ratios = pairs.map(({ twotrack, peer }) => twotrack[measure] / peer[measure]);
    return [
      title,
      figure(median(pairs.map(({ twotrack }) => twotrack[measure]))),
      figure(median(pairs.map(({ peer }) => peer[measure]))),
      ...summaryOf(ratios, targets[measure]),
    ];
  };
  const peer = await withVersion('openapi-typescript');
  return {
    figures: { peers: [peer], pairs },
    markdown: table(
      ['Generating', 'twotrack', peer, 'twotrack ÷ peer', 'Range', 'Target', 'Verdict'],
      [rowOf('wall time, s', 'seconds'), rowOf('peak memory, MiB', 'mebibytes')],
    ),
  };
}

async function serving(tools: number): Promise<Report> {
  const listing = await repeat(() => serve(document, tools));
  return {
    figures: { tools, listing },
    markdown: table(
      ['Serving', 'Seconds', 'Range', 'Target', 'Verdict'],
      [[`until ${tools} tools are listed`, ...summaryOf(listing, targets.listing)]],
    ),
  };
}

/** A sample for each round, after one that only fills the file cache. */
async function repeat<Sample>(take: () => Promise<Sample>): Promise<Sample[]> {
  await take();
  const samples: Sample[] = [];
  while (samples.length < rounds) samples.push(await take());
  return samples;
}

function summaryOf(samples: readonly number[], target: number): string[] {
  const range = `${Math.min(...samples).toFixed(2)}–${Math.max(...samples).toFixed(2)}`;
  return [median(samples).toFixed(2), range, String(target), verdict(median(samples), target)];
}
