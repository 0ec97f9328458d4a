import { barChart } from '../harness/chart.js';
import { figure, table, targetTable, verdict, type Target } from '../harness/format.js';
import { withVersion } from '../harness/publish.js';
import { median } from '../harness/statistics.js';
import type { Suite } from '../harness/suite.js';
import { launch, type Launch, type Times } from './measure.js';
import { asides, contenders, peers, workloads, type Pairing } from './plan.js';

/** The JIT decides differently from one process to the next, so no single process is trusted. */
const launchCount = 5;

interface Comparison {
  readonly title: string;
  readonly fastestPeer: string;
  readonly ratio: number;
  /** The ratio within each launch, which shows how far to trust their median. */
  readonly ratioByLaunch: readonly number[];
}

/** The same work on twotrack, its peers and code without a library. */
export const core: Suite = {
  name: 'core',
  workloads: workloads.map(({ name }) => name),

  async run(names) {
    const chosen = workloads.filter(({ name }) => names.includes(name));
    const launches: Launch[] = [];
    while (launches.length < launchCount) launches.push(await launch(chosen));

    const rows = chosen.map(({ name, title, target }) => ({
      name,
      ...compare({ title, workload: name, peerWorkload: name, peers }, launches),
      target,
      nanoseconds: timesOf(name, launches),
    }));
    const asideRows = asides
      .filter(
        ({ workload, peerWorkload }) => names.includes(workload) && names.includes(peerWorkload),
      )
      .map((aside) => ({ ...compare(aside, launches), target: aside.target }));
    const versions = await Promise.all(peers.map(withVersion));

    const compared = [...rows, ...asideRows];
    const targets = compared.flatMap(({ title, ratio, target }): Target[] =>
      target ? [[title, target, verdict(ratio, target)]] : [],
    );
    const timeTable = table(
      ['Workload', ...contenders],
      rows.map(({ name, nanoseconds }) => [
        name,
        ...contenders
          .map((contender) => nanoseconds[contender])
          .map((time) => (time ? figure(time) : '–')),
      ]),
    );
    return {
      figures: { peers: versions, workloads: rows, asides: asideRows },
      chart: barChart(
        'Nanoseconds per operation. Shorter is better.',
        rows.map(({ title, nanoseconds }) => ({ title, bars: nanoseconds })),
        (name) => (name === 'twotrack' ? 'subject' : peers.includes(name) ? 'peer' : 'baseline'),
      ),
      comparisons: [
        table(['Work', 'Against', 'twotrack ÷ that', 'Range'], compared.map(cellsOf)),
        `Peers: ${versions.join(', ')}.`,
      ],
      scorecard: [
        targetTable('At most', targets),
        'Nanoseconds per operation; a dash where the library has no such feature:',
        timeTable,
      ],
    };
  },
};

function timesOf(workload: string, launches: readonly Launch[]): Times {
  const times: Times = {};
  for (const contender of contenders) {
    const samples = launches.flatMap((one) => one[workload]?.[contender] ?? []);
    if (samples.length > 0) times[contender] = median(samples);
  }
  return times;
}

function compare(
  { title, workload, peerWorkload, peers }: Pairing,
  launches: readonly Launch[],
): Comparison {
  const times = timesOf(peerWorkload, launches);
  const timeOf = (peer: string): number => times[peer] ?? Infinity;
  const fastestPeer = peers.reduce((best, peer) => (timeOf(peer) < timeOf(best) ? peer : best));
  const ratioByLaunch = launches.map(
    (one) => (one[workload]?.twotrack ?? NaN) / (one[peerWorkload]?.[fastestPeer] ?? NaN),
  );
  return { title, fastestPeer, ratio: median(ratioByLaunch), ratioByLaunch };
}

function cellsOf({ title, fastestPeer, ratio, ratioByLaunch }: Comparison): string[] {
  const brief = (value: number): string => value.toFixed(value < 0.1 ? 3 : 2);
  const range = `${brief(Math.min(...ratioByLaunch))}–${brief(Math.max(...ratioByLaunch))}`;
  return [title, fastestPeer, brief(ratio), range];
}
