import { figure, table, targetTable, verdict, type Target } from '../harness/format.js';
import { withVersion } from '../harness/publish.js';
import { median } from '../harness/statistics.js';
import type { Suite } from '../harness/suite.js';
import { entrants, launch, peers } from './race.js';

/** Upper limits on a client's CPU time divided by bare fetch's. */
const targets = { twotrack: 1.1, 'twotrack-undici': 0.5 };

/** The CPU time that a request costs its caller, beside bare fetch and six other clients. */
export const client: Suite = {
  name: 'client',
  workloads: ['get', 'post'],

  async run(workloads) {
    const costs = await launch(workloads);
    const versions = await Promise.all(peers.map(withVersion));
    const timesOf = (workload: string, name: string): number[] =>
      costs
        .filter((cost) => cost.workload === workload && cost.contender === name)
        .map((cost) => cost.cpuMicroseconds);
    const ratiosOf = (workload: string, name: string): number[] => {
      const bare = timesOf(workload, 'fetch');
      return timesOf(workload, name).map((time, index) => time / (bare[index] ?? NaN));
    };
    const ratioRows = entrants
      .filter((name) => name !== 'fetch')
      .map((name) => [name, ...workloads.flatMap((one) => cellsOf(ratiosOf(one, name)))]);
    const verdicts = Object.entries(targets).flatMap(([name, limit]) =>
      workloads.map((one): Target => [
        `${name}, ${one}`,
        limit,
        verdict(median(ratiosOf(one, name)), limit),
      ]),
    );

    return {
      figures: { peers: versions, targets, costs },
      comparisons: [
        table(
          ['Client', ...workloads.flatMap((one) => [`${one} ÷ fetch`, 'Quartiles'])],
          ratioRows,
        ),
        `Peers: ${versions.join(', ')}.`,
      ],
      scorecard: [
        targetTable('At most', verdicts),
        table(
          ['µs a request', ...entrants],
          workloads.map((one) => [
            one,
            ...entrants.map((name) => figure(median(timesOf(one, name)))),
          ]),
        ),
      ],
    };
  },
};

function cellsOf(ratios: readonly number[]): string[] {
  // A heat in which either side was disturbed gives a wild ratio, so the extremes say little.
  const outer = Math.floor(ratios.length / 4);
  const middle = ratios.toSorted((left, right) => left - right).slice(outer, ratios.length - outer);
  const range = `${Math.min(...middle).toFixed(2)}–${Math.max(...middle).toFixed(2)}`;
  return [median(ratios).toFixed(2), range];
}
