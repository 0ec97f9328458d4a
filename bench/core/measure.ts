import { mean } from '../harness/statistics.js';
import { Subject } from '../harness/subject.js';
import { contenders, type Workload } from './plan.js';

/** Nanoseconds per operation, by contender. */
export type Times = Record<string, number>;

const rounds = 5;
const batchNanoseconds = 15e6;
const warmUpNanoseconds = 100e6;

/** One launch's times, by workload. */
export type Launch = Record<string, Times>;

/** Starts a fresh process for each contender, and times each workload in all of them. */
export async function launch(workloads: readonly Workload[]): Promise<Launch> {
  const subjects = new Map<string, Subject>();
  try {
    for (const name of contenders) {
      subjects.set(name, await Subject.start(new URL('jobs.js', import.meta.url), name));
    }
    const times: Launch = {};
    for (const workload of workloads) times[workload.name] = await race(workload, subjects);
    return times;
  } finally {
    for (const subject of subjects.values()) subject.stop();
  }
}

/** Contenders take turns, so that a busy spell on the machine falls on all of them alike. */
async function race(workload: Workload, subjects: ReadonlyMap<string, Subject>): Promise<Times> {
  const job = workload.name;
  const runners = [];
  for (const [name, subject] of subjects) {
    if (!subject.jobs.includes(job)) continue;
    runners.push({ name, subject, size: await warmUp(subject, job), samples: new Array<number>() });
  }

  for (let round = 0; round < rounds; round++) {
    const answers = new Map<string, number>();
    for (const { name, subject, size, samples } of runners) {
      const { nanoseconds, answer } = await subject.measure({ job, size });
      samples.push(nanoseconds / (size * workload.operations));
      answers.set(name, answer);
    }
    if (new Set(answers.values()).size > 1) {
      throw new Error(`The answers to "${job}" differ: ${JSON.stringify([...answers])}`);
    }
  }
  return Object.fromEntries(runners.map(({ name, samples }) => [name, mean(samples)]));
}

/** Runs a job until the JIT has had its time, and returns the size that fills one batch. */
async function warmUp(subject: Subject, job: string): Promise<number> {
  let size = 1;
  for (let spent = 0; spent < warmUpNanoseconds;) {
    const { nanoseconds } = await subject.measure({ job, size });
    spent += nanoseconds;
    size = Math.ceil(size * Math.min(4, batchNanoseconds / nanoseconds));
  }
  return size;
}
