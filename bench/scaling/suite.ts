import { figure, table, verdict } from '../harness/format.js';
import { mean } from '../harness/statistics.js';
import { Subject } from '../harness/subject.js';
import type { Suite } from '../harness/suite.js';
import { load, sizeOf } from './jobs.js';
import { calls, controls } from './signals.js';

/** Ten times the work costs 10 times as much if linear and 100 if quadratic; this lies between. */
const growthLimit = 30;

/** Bytes a call. A leak keeps at least a pointer for each. */
const retentionLimit = 8;

interface Growth {
  readonly name: string;
  readonly size: number;
  readonly millisecondsAtTenth: number;
  readonly milliseconds: number;
  readonly growth: number;
  readonly megabytesAtTenth: number;
  readonly megabytes: number;
  readonly memoryGrowth: number;
}

interface Retention {
  readonly name: string;
  readonly size: number;
  readonly bytes: number;
}

/** How time and memory grow with the size of the work, and what many calls leave behind. */
export const scaling: Suite = {
  name: 'scaling',
  workloads: Object.keys(load()),

  async run(names) {
    const workloads: Growth[] = [];
    const retention: Retention[] = [];
    for (const name of names) {
      const subject = await Subject.start(new URL('jobs.js', import.meta.url));
      try {
        if (name in calls || name in controls)
          retention.push(await measureRetention(subject, name));
        else workloads.push(await measureGrowth(subject, name));
      } finally {
        subject.stop();
      }
    }
    const tables = [
      ...(workloads.length > 0 ? [growthTable(workloads)] : []),
      ...(retention.length > 0 ? [retentionTable(retention)] : []),
    ];
    return {
      figures: { growthLimit, workloads, retentionLimit, retention },
      comparisons: [],
      scorecard: tables,
    };
  },
};

async function measureGrowth(subject: Subject, name: string): Promise<Growth> {
  const size = sizeOf(name);
  const time = async (count: number): Promise<number> =>
    complete(await subject.measure({ job: name, size: count }), name, count).nanoseconds / 1e6;
  const weigh = async (count: number): Promise<number> =>
    complete(await subject.weigh({ job: name, size: count }), name, count).peak / 1e6;

  await time(size / 10); // Warms up the JIT.
  // Ten small runs do as much work as the large one, so both get their share of garbage collection.
  const small: number[] = [];
  while (small.length < 10) small.push(await time(size / 10));
  const millisecondsAtTenth = mean(small);
  const milliseconds = await time(size);
  const megabytesAtTenth = await weigh(size / 10);
  const megabytes = await weigh(size);
  return {
    name,
    size,
    millisecondsAtTenth,
    milliseconds,
    growth: milliseconds / millisecondsAtTenth,
    megabytesAtTenth,
    megabytes,
    // A ratio of smaller figures would be noise.
    memoryGrowth: megabytes / Math.max(megabytesAtTenth, 1),
  };
}

async function measureRetention(subject: Subject, name: string): Promise<Retention> {
  const size = sizeOf(name);
  // Compiled code stays on the heap too, so let it be made first.
  await subject.weigh({ job: name, size: size / 10 });
  const { retained } = complete(await subject.weigh({ job: name, size }), name, size);
  return { name, size, bytes: retained };
}

/** Passes on a sample whose run accounted for every item. */
function complete<Sample extends { answer: number }>(
  sample: Sample,
  name: string,
  size: number,
): Sample {
  if (sample.answer === size) return sample;
  throw new Error(`${name} answered ${sample.answer} instead of ${size}`);
}

function growthTable(rows: readonly Growth[]): string {
  return table(
    [
      'Workload',
      'N',
      'ms at N ÷ 10',
      'ms at N',
      'Time growth',
      'MB at N ÷ 10',
      'MB at N',
      'Memory growth',
      `At most ${growthLimit}`,
    ],
    rows.map((row) => [
      row.name,
      ...[row.size, row.millisecondsAtTenth, row.milliseconds].map(figure),
      row.growth.toFixed(1),
      ...[row.megabytesAtTenth, row.megabytes, row.memoryGrowth].map((value) => value.toFixed(1)),
      verdict(Math.max(row.growth, row.memoryGrowth), growthLimit),
    ]),
  );
}

function retentionTable(rows: readonly Retention[]): string {
  return table(
    ['On one signal', 'Calls', 'kB retained', 'Bytes a call', `At most ${retentionLimit}`],
    rows.map(({ name, size, bytes }) => [
      name,
      figure(size),
      figure(bytes / 1000),
      (bytes / size).toFixed(1),
      name in controls ? 'aside' : verdict(bytes / size, retentionLimit),
    ]),
  );
}
