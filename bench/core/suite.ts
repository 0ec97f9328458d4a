import { figure, table, verdict } from '../harness/format.js';
import { versionOf } from '../harness/publish.js';
import { median } from '../harness/statistics.js';
import type { Suite } from '../harness/suite.js';
import { launch, type Times } from './measure.js';
import { contenders, peers, workloads, type Workload } from './plan.js';

/** The JIT decides differently from one process to the next, so no single process is trusted. */
const launchCount = 5;

interface Row extends Omit<Workload, 'operations'> {
  readonly nanoseconds: Times;
  readonly fastestPeer: string;
  readonly ratio: number;
  /** The same ratio within each launch, which shows how far to trust it. */
  readonly ratioByLaunch: readonly number[];
}

/** The same work on twotrack, its peers and code without a library. */
export const core: Suite = {
  name: 'core',
  workloads: workloads.map(({ name }) => name),

  async run(names) {
    const chosen = workloads.filter(({ name }) => names.includes(name));
    const launches: Times[][] = [];
    while (launches.length < launchCount) launches.push(await launch(chosen));

    const rows = chosen.map((workload, index) =>
      summarise(
        workload,
        launches.map((times) => times[index] ?? {}),
      ),
    );
    const versions = await Promise.all(
      peers.map(async (peer) => `${peer} ${await versionOf(peer)}`),
    );
    return {
      figures: { peers: versions, workloads: rows },
      markdown: [
        ratioTable(rows),
        'Nanoseconds per operation; a dash where the library has no such feature:',
        timeTable(rows),
        `Peers: ${versions.join(', ')}.`,
      ].join('\n\n'),
    };
  },
};

function summarise({ name, title, target }: Workload, launches: readonly Times[]): Row {
  const nanoseconds: Times = {};
  for (const contender of contenders) {
    const samples = launches.flatMap((times) => times[contender] ?? []);
    if (samples.length > 0) nanoseconds[contender] = median(samples);
  }
  const timeOf = (peer: string): number => nanoseconds[peer] ?? Infinity;
  const fastestPeer = peers.reduce((best, peer) => (timeOf(peer) < timeOf(best) ? peer : best));
  const ratioOf = (times: Times): number => (times.twotrack ?? NaN) / (times[fastestPeer] ?? NaN);
  const ratioByLaunch = launches.map(ratioOf);
  return {
    name,
    title,
    target,
    nanoseconds,
    fastestPeer,
    ratio: median(ratioByLaunch),
    ratioByLaunch,
  };
}

function ratioTable(rows: readonly Row[]): string {
  const brief = (ratio: number): string => ratio.toFixed(ratio < 0.1 ? 3 : 2);
  return table(
    ['Work', 'Fastest peer', 'twotrack ÷ peer', 'Range', 'Target', 'Verdict'],
    rows.map(({ title, fastestPeer, ratio, ratioByLaunch, target }) => [
      title,
      fastestPeer,
      brief(ratio),
      `${brief(Math.min(...ratioByLaunch))}–${brief(Math.max(...ratioByLaunch))}`,
      String(target),
      verdict(ratio, target),
    ]),
  );
}

function timeTable(rows: readonly Row[]): string {
  return table(
    ['Workload', ...contenders],
    rows.map(({ name, nanoseconds }) => [
      name,
      ...contenders.map((contender) => {
        const time = nanoseconds[contender];
        return time === undefined ? '–' : figure(time);
      }),
    ]),
  );
}
