import { existsSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { figure, table, targetTable, verdict, type Target } from '../harness/format.js';
import { withVersion } from '../harness/publish.js';
import { median } from '../harness/statistics.js';
import type { Report, Suite } from '../harness/suite.js';
import { generate, serve, type Cost } from './commands.js';

// This file runs from bench/build/openapi.
const place = '../shared/openapi/openai.json';
const document = fileURLToPath(new URL(`../../../${place}`, import.meta.url));

const rounds = 7;

/** Upper limits: on twotrack's figure divided by the peer's, and on the seconds until tools are listed. */
const targets = { seconds: 0.5, mebibytes: 1, listing: 2 };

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
      comparisons: reports.flatMap(({ comparisons }) => comparisons),
      scorecard: [
        targetTable(
          'At most',
          reports.flatMap(({ verdicts }) => verdicts),
        ),
      ],
    };
  },
};

type Part = Omit<Report, 'scorecard'> & { readonly verdicts: readonly Target[] };

async function generating(routes: readonly string[]): Promise<Part> {
  const pairs = await repeat(async () => ({
    twotrack: await generate('twotrack', document, routes),
    peer: await generate('openapi-typescript', document, routes),
  }));
  const measures = [
    ['wall time, s', 'seconds'],
    ['peak memory, MiB', 'mebibytes'],
  ] as const;
  const ratiosOf = (measure: keyof Cost): number[] =>
    pairs.map(({ twotrack, peer }) => twotrack[measure] / peer[measure]);
  const peerName = await withVersion('openapi-typescript');
  const rows = measures.map(([title, measure]) => [
    title,
    figure(median(pairs.map(({ twotrack }) => twotrack[measure]))),
    figure(median(pairs.map(({ peer }) => peer[measure]))),
    ...summaryOf(ratiosOf(measure)),
  ]);
  return {
    figures: { peers: [peerName], pairs },
    comparisons: [table(['Generating', 'twotrack', peerName, 'twotrack ÷ peer', 'Range'], rows)],
    verdicts: measures.map(([, measure]) => [
      `${measure} ÷ the peer's`,
      targets[measure],
      verdict(median(ratiosOf(measure)), targets[measure]),
    ]),
  };
}

async function serving(tools: number): Promise<Part> {
  const listing = await repeat(() => serve(document, tools));
  const title = `until ${tools} tools are listed`;
  return {
    figures: { tools, listing },
    comparisons: [table(['Serving', 'Seconds', 'Range'], [[title, ...summaryOf(listing)]])],
    verdicts: [[`seconds ${title}`, targets.listing, verdict(median(listing), targets.listing)]],
  };
}

/** A sample for each round, after one that only fills the file cache. */
async function repeat<Sample>(take: () => Promise<Sample>): Promise<Sample[]> {
  await take();
  const samples: Sample[] = [];
  while (samples.length < rounds) samples.push(await take());
  return samples;
}

function summaryOf(samples: readonly number[]): string[] {
  const range = `${Math.min(...samples).toFixed(2)}–${Math.max(...samples).toFixed(2)}`;
  return [median(samples).toFixed(2), range];
}
