import { figure, table, targetTable, verdict, type Target } from '../harness/format.js';
import { withVersion } from '../harness/publish.js';
import { median } from '../harness/statistics.js';
import type { Suite } from '../harness/suite.js';
import { compiler, type Compiler, type Cost } from './compile.js';
import { chains } from './proof.js';
import { libraries, writeService, type Library } from './service.js';

const modules = 200;

/** A check takes many seconds, so only the two libraries that the target compares are repeated. */
const rounds: Record<Library, number> = {
  twotrack: 3,
  neverthrow: 3,
  'better-result': 1,
  effect: 1,
};

/** The upper limit on twotrack's figures divided by neverthrow's. */
const target = 1.1;

type Samples = Record<Library, Cost[]>;

interface Run {
  readonly name: string;
  readonly samples: Samples;
}

const measures = [
  ['instantiations', 'instantiations'],
  ['check time', 'seconds'],
] as const;

const others = libraries.filter((library) => library !== 'neverthrow');

/** What a large service costs the compiler. */
export const compiling: Suite = {
  name: 'compiler',
  workloads: ['typescript-6', 'typescript-7'],

  async run(workloads) {
    const compilers = [
      ...(workloads.includes('typescript-6') ? [compiler('typescript')] : []),
      // Parallel checkers would each repeat some of the work, depending on the machine's cores.
      ...(workloads.includes('typescript-7') ? [compiler('typescript-7', '--singleThreaded')] : []),
    ];
    const runs: Run[] = [];
    for (const checker of compilers)
      runs.push({ name: checker.name, samples: await race(checker) });

    const peers = await Promise.all(libraries.slice(1).map(withVersion));
    return {
      figures: { chains: modules * chains.length, target, peers, runs },
      comparisons: [
        table(['÷ neverthrow', ...others], runs.flatMap(ratioRowsOf)),
        `Peers: ${peers.join(', ')}.`,
      ],
      scorecard: [targetTable('At most', runs.flatMap(verdictsOf)), ...runs.map(costTableOf)],
    };
  },
};

async function race(checker: Compiler): Promise<Samples> {
  const projects = new Map<Library, string>();
  for (const library of libraries) {
    const { project, proof } = await writeService(library, modules);
    checker.check(proof);
    projects.set(library, project);
  }
  const samples: Samples = { twotrack: [], neverthrow: [], 'better-result': [], effect: [] };
  for (let round = 0; round < rounds.twotrack; round++) {
    for (const [library, project] of projects) {
      if (round < rounds[library]) samples[library].push(checker.check(project));
    }
  }
  return samples;
}

function ratioOf(samples: Samples, library: Library, measure: keyof Cost): number {
  const typical = (of: Library): number => median(samples[of].map((cost) => cost[measure]));
  return typical(library) / typical('neverthrow');
}

function ratioRowsOf({ name, samples }: Run): string[][] {
  return measures.map(([title, measure]) => [
    `${name}, ${title}`,
    ...others.map((library) => ratioOf(samples, library, measure).toFixed(2)),
  ]);
}

function verdictsOf({ name, samples }: Run): Target[] {
  return measures.map(([title, measure]) => [
    `${name}, ${title}`,
    target,
    verdict(ratioOf(samples, 'twotrack', measure), target),
  ]);
}

function costTableOf({ name, samples }: Run): string {
  return table(
    [name, 'Instantiations', 'Seconds of each check'],
    libraries.map((library) => [
      library,
      figure(median(samples[library].map((cost) => cost.instantiations))),
      samples[library].map((cost) => figure(cost.seconds)).join(', '),
    ]),
  );
}
