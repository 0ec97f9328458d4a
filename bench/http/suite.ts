import { figure, table, targetTable, verdict, type Target } from '../harness/format.js';
import { withVersion } from '../harness/publish.js';
import { median } from '../harness/statistics.js';
import type { Report, Suite } from '../harness/suite.js';
import { failure, rowsSuccess, success } from './exchanges.js';
import { entrants, launch, type Speed } from './race.js';
import { soak, type Soak } from './soak.js';

const launchCount = 3;

/** Bytes a request. A leak keeps at least a pointer for each. */
const growthLimit = 8;

/** Each target is a lower limit on twotrack's speed divided by the rival's. */
const workloads = [
  { name: 'success', exchange: success('sync'), rival: 'plain', target: 0.95 },
  { name: 'async-success', exchange: success('async'), rival: 'plain', target: 0.97 },
  { name: 'schema-success', exchange: success('schema'), rival: 'plain', target: 0.95 },
  { name: 'rows-success', exchange: rowsSuccess, rival: 'plain', target: 0.9 },
  { name: 'failure', exchange: failure('sync'), rival: 'throwing', target: 1 },
  { name: 'async-failure', exchange: failure('async'), rival: 'throwing', target: 1 },
];
type Workload = (typeof workloads)[number];

/** A Fastify route that returns Results, beside the same route written by hand. */
export const http: Suite = {
  name: 'http',
  workloads: [...workloads.map(({ name }) => name), 'mixed'],

  async run(names) {
    const chosen = workloads.filter(({ name }) => names.includes(name));
    const speeds: Speed[] = [];
    if (chosen.length > 0) {
      for (let count = 0; count < launchCount; count++) speeds.push(...(await launch(chosen)));
    }
    const mixed = names.includes('mixed') ? await soak() : undefined;
    const tools = await Promise.all(['fastify', 'autocannon'].map(withVersion));
    const { comparisons, scorecard } = speedTables(chosen, speeds);

    return {
      figures: { tools, speeds, growthLimit, mixed },
      comparisons: [...comparisons, `With ${tools.join(' and ')}.`],
      scorecard: [...scorecard, ...(mixed ? [soakTable(mixed)] : [])],
    };
  },
};

function speedTables(
  chosen: readonly Workload[],
  speeds: readonly Speed[],
): Omit<Report, 'figures'> {
  if (chosen.length === 0) return { comparisons: [], scorecard: [] };
  const launchesOf = (workload: string, contender: string): Speed[] =>
    speeds.filter((speed) => speed.workload === workload && speed.contender === contender);

  const compared = chosen.map(({ name, rival, target }) => {
    const ratios = (rate: (speed: Speed) => number): number[] => {
      const theirs = launchesOf(name, rival).map(rate);
      return launchesOf(name, 'twotrack').map((ours, index) => rate(ours) / (theirs[index] ?? NaN));
    };
    const byClock = ratios((speed) => speed.requestsPerSecond);
    const byCpu = ratios((speed) => 1 / speed.cpuMicroseconds);
    const lower = Math.min(median(byClock), median(byCpu));
    return {
      cells: [name, rival, ...cellsOf(byClock), ...cellsOf(byCpu)],
      target: [name, target, verdict(target, lower)] satisfies Target,
    };
  });

  const speedRows = chosen.map(({ name }) => [
    name,
    ...(['requestsPerSecond', 'cpuMicroseconds'] as const).flatMap((measure) =>
      entrants.map((entrant) =>
        figure(median(launchesOf(name, entrant).map((one) => one[measure]))),
      ),
    ),
  ]);

  return {
    comparisons: [
      table(
        ['Route', 'Against', 'Throughput ratio', 'Range', 'Per CPU time', 'Range'],
        compared.map(({ cells }) => cells),
      ),
    ],
    scorecard: [
      targetTable(
        'At least',
        compared.map(({ target }) => target),
      ),
      "Requests a second, and microseconds of the server's CPU time per request:",
      table(
        ['Workload', ...['/s', 'µs'].flatMap((unit) => entrants.map((name) => `${name} ${unit}`))],
        speedRows,
      ),
    ],
  };
}

function cellsOf(ratios: readonly number[]): string[] {
  const range = `${Math.min(...ratios).toFixed(2)}–${Math.max(...ratios).toFixed(2)}`;
  return [median(ratios).toFixed(2), range];
}

function soakTable({ requests, heapBytes, growthPerRequest }: Soak): string {
  const megabytes = [heapBytes[0] ?? NaN, Math.max(...heapBytes)].map((bytes) => bytes / 1e6);
  return table(
    [
      'Mixed requests answered',
      'Heap MB, first',
      'Highest',
      'Bytes a request',
      `At most ${growthLimit}`,
    ],
    [
      [
        figure(requests),
        ...megabytes.map((value) => value.toFixed(2)),
        growthPerRequest.toFixed(1),
        verdict(growthPerRequest, growthLimit),
      ],
    ],
  );
}
