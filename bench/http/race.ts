import { mean } from '../harness/statistics.js';
import type { Contender } from './contenders.js';
import type { Exchange } from './exchanges.js';
import { Server, type Cost } from './server.js';

const warmUpRequests = 20_000;
const rounds = 20;
const requestsPerRound = 1000;

export const entrants: readonly Contender[] = ['twotrack', 'plain', 'throwing'];

/** How one server did at one workload, in one launch. */
export interface Speed {
  readonly workload: string;
  readonly contender: string;
  readonly requestsPerSecond: number;
  /** Per request. */
  readonly cpuMicroseconds: number;
}

/** A large response takes about twenty times as long as a small one, so it gets fewer requests. */
const isLarge = ({ text }: Exchange): boolean => text !== undefined;
const largeRequestsPerRound = 100;

/** Starts a fresh server for each contender, and puts each workload on all of them. */
export async function launch(
  workloads: readonly { name: string; exchange: Exchange }[],
): Promise<Speed[]> {
  const servers: Server[] = [];
  try {
    for (const name of entrants) servers.push(await Server.start(name));
    const exchanges = workloads.map(({ exchange }) => exchange);
    const small = exchanges.filter((exchange) => !isLarge(exchange));
    const large = exchanges.filter(isLarge);
    for (const server of servers) {
      if (small.length > 0) await server.load(small, warmUpRequests);
      if (large.length > 0) await server.load(large, 3 * largeRequestsPerRound);
    }

    const speeds: Speed[] = [];
    for (const { name, exchange } of workloads)
      speeds.push(...(await race(name, exchange, servers)));
    return speeds;
  } finally {
    for (const server of servers) server.stop();
  }
}

/** Servers take turns, there and back, so that a busy spell falls on all of them alike. */
async function race(workload: string, exchange: Exchange, servers: Server[]): Promise<Speed[]> {
  const amount = isLarge(exchange) ? largeRequestsPerRound : requestsPerRound;
  const runners = servers.map((server) => ({ server, costs: new Array<Cost>() }));
  for (let round = 0; round < rounds; round++) {
    for (const { server, costs } of round % 2 ? runners.toReversed() : runners) {
      costs.push(await server.load([exchange], amount));
    }
  }
  return runners.map(({ server, costs }) => ({
    workload,
    contender: server.name,
    requestsPerSecond: amount / mean(costs.map((cost) => cost.seconds)),
    cpuMicroseconds: mean(costs.map((cost) => cost.cpuMicroseconds)) / amount,
  }));
}
