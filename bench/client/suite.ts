import { figure, table, verdict } from '../harness/format.js';
import { withVersion } from '../harness/publish.js';
import { median } from '../harness/statistics.js';
import type { Suite } from '../harness/suite.js';
import { entrants, launch, peers, type Cost } from './race.js';

/** Upper limits on a client's CPU time divided by bare fetch's. */
const targets: Partial<Record<string, number>> = { twotrack: 1.1, 'twotrack-undici': 0.5 };

/** The CPU time that a request costs its caller, beside bare fetch and six other clients. */
export const client: Suite = {
  name: 'client',
  workloads: ['get', 'post'],

  async run(workloads) {
    const costs = await launch(workloads);
    const versions = await Promise.all(peers.map(withVersion));
    const rows = workloads.flatMap((workload) =>
      entrants.map((name) => rowOf(costs, workload, name)),
    );

    return {
      figures: { peers: versions, targets, costs },
      markdown: [
        table(
          ['Workload', 'Client', 'µs a request', '÷ fetch', 'Quartiles', 'Target', 'Verdict'],
          rows,
        ),
        `Peers: ${versions.join(', ')}.`,
      ].join('\n\n'),
    };
  },
};

function rowOf(costs: readonly Cost[], workload: string, name: string): string[] {
  const heatsOf = (contender: string): number[] =>
    costs
      .filter((cost) => cost.workload === workload && cost.contender === contender)
      .map((cost) => cost.cpuMicroseconds);
  const times = heatsOf(name);
  const bare = heatsOf('fetch');
  const ratios = times.map((time, index) => time / (bare[index] ?? NaN));
  // A heat in which either side was disturbed gives a wild ratio, so the extremes say little.
  const outer = Math.floor(ratios.length / 4);
  const middle = ratios.toSorted((left, right) => left - right).slice(outer, ratios.length - outer);
  const range = `${Math.min(...middle).toFixed(2)}–${Math.max(...middle).toFixed(2)}`;
  const target = targets[name];
  return [
    workload,
    name,
    figure(median(times)),
    median(ratios).toFixed(2),
    name === 'fetch' ? '–' : range,
    String(target ?? '–'),
    target ? verdict(median(ratios), target) : '–',
  ];
}
