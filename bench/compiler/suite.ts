import { figure, table, verdict } from '../harness/format.js';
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
const target = 1;

type Samples = Record<Library, Cost[]>;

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
    const runs = [];
    for (const checker of compilers)
      runs.push({ name: checker.name, samples: await race(checker) });

    const peers = await Promise.all(libraries.slice(1).map(withVersion));
    return {
      figures: { chains: modules * chains.length, target, peers, runs },
      markdown: [
        ...runs.map(({ name, samples }) => tableOf(name, samples)),
        `Peers: ${peers.join(', ')}.`,
      ].join('\n\n'),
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

function tableOf(title: string, samples: Samples): string {
  const cellsOf = (library: Library, measure: keyof Cost): string[] => {
    const typical = (of: Library): number => median(samples[of].map((cost) => cost[measure]));
    const ratio = typical(library) / typical('neverthrow');
    return [
      figure(typical(library)),
      ratio.toFixed(2),
      library === 'twotrack' ? verdict(ratio, target) : '–',
    ];
  };
  const rangeOf = (library: Library): string => {
    const seconds = samples[library].map((cost) => cost.seconds);
    return seconds.length > 1
      ? `${figure(Math.min(...seconds))}–${figure(Math.max(...seconds))}`
      : '–';
  };
  const comparison = ['÷ neverthrow', `At most ${target}`];
  return table(
    [title, 'Instantiations', ...comparison, 'Check, s', ...comparison, 'Range, s'],
    libraries.map((library) => [
      library,
      ...cellsOf(library, 'instantiations'),
      ...cellsOf(library, 'seconds'),
      rangeOf(library),
    ]),
  );
}
