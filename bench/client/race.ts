import { mean } from '../harness/statistics.js';
import { Subject } from '../harness/subject.js';

/** A request's cost falls until about the 9,000th, while V8 is still compiling Node's fetch. */
const warmUpRequests = 18_000;
const heats = 11;
const rounds = 2;
/** Enough to span several garbage collections, and to outweigh the cold caches after a wait. */
const requestsPerRound = 1000;

export const peers = ['ofetch', 'openapi-fetch', 'ky', 'axios', 'got', 'undici'];
export const entrants = ['fetch', 'twotrack', 'twotrack-undici', ...peers];

/** What one contender spent on one workload, in one heat. */
export interface Cost {
  readonly workload: string;
  readonly contender: string;
  /** Per request, over all the threads of the client's process. */
  readonly cpuMicroseconds: number;
}

interface Caller {
  readonly name: string;
  readonly subject: Subject;
}

/** Starts a server and a fresh process for each contender, and puts each workload on all of them. */
export async function launch(workloads: readonly string[]): Promise<Cost[]> {
  const server = await Subject.start(new URL('server.js', import.meta.url));
  const callers: Caller[] = [];
  try {
    const { answer: port } = await server.measure({ job: 'port', size: 0 });
    for (const name of entrants) {
      const subject = await Subject.start(new URL('jobs.js', import.meta.url), `${name}:${port}`);
      callers.push({ name, subject });
    }
    // Nothing is timed yet, so they may share the cores.
    await Promise.all(callers.map((caller) => warmUp(caller, workloads)));
    const costs: Cost[] = [];
    for (let heat = 0; heat < heats; heat++) costs.push(...(await race(callers, workloads)));
    return costs;
  } finally {
    for (const { subject } of callers) subject.stop();
    server.stop();
  }
}

/** Alternates the workloads as the race does, so that the race meets no code that is new. */
async function warmUp(caller: Caller, workloads: readonly string[]): Promise<void> {
  for (let sent = 0; sent < warmUpRequests; sent += requestsPerRound * workloads.length) {
    for (const workload of workloads) await turn(caller, workload);
  }
}

/** Turns, there and back, so that a busy spell falls on all contenders alike. */
async function race(callers: readonly Caller[], workloads: readonly string[]): Promise<Cost[]> {
  const lanes = workloads.flatMap((workload) =>
    callers.map((caller) => ({ workload, caller, times: new Array<number>() })),
  );
  for (let round = 0; round < rounds; round++) {
    for (const { workload, caller, times } of round % 2 ? lanes.toReversed() : lanes) {
      times.push(await turn(caller, workload));
    }
  }
  return lanes.map(({ workload, caller, times }) => ({
    workload,
    contender: caller.name,
    cpuMicroseconds: mean(times),
  }));
}

/** Microseconds per request over one round. Throws unless every answer is right. */
async function turn({ name, subject }: Caller, job: string): Promise<number> {
  const { nanoseconds, answer } = await subject.measure({ job, size: requestsPerRound });
  if (answer !== requestsPerRound) {
    throw new Error(`${name} got ${answer} right answers of ${requestsPerRound} in "${job}"`);
  }
  return nanoseconds / 1000 / requestsPerRound;
}
