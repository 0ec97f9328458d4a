import { figure, table, verdict } from '../harness/format.js';
import { median } from '../harness/statistics.js';
import { Subject } from '../harness/subject.js';
import type { Suite } from '../harness/suite.js';
import { checksumOf, stepsPerFlow } from './jobs.js';

/** Flows in a round. An untraced one is so short that it takes many more to time it. */
const roundSize = { idle: 200_000, recording: 4000, trails: 4000 };
const rounds = 5;
const heapFlows = 1_000_000;
const readings = 10;

/** Bytes a flow. A leak keeps at least a pointer, eight times this, for each. */
const retentionLimit = 1;

/** Nanoseconds a step. */
interface Cost {
  readonly name: string;
  readonly untraced: number;
  readonly traced: number;
}

const start = (mode: keyof typeof roundSize): Promise<Subject> =>
  Subject.start(new URL('jobs.js', import.meta.url), mode);

/** What a step costs while flows or trails are recorded, and what a million flows leave on the heap. */
export const debug: Suite = {
  name: 'debug',
  workloads: [
    'traced-sync',
    'traced-async',
    'trails-sync-success',
    'trails-sync-failure',
    'trails-async-success',
    'trails-async-failure',
    'traced-heap',
  ],

  async run(names) {
    const costs: Cost[] = [];
    let retained: number[] = [];
    for (const name of names) {
      if (name === 'traced-heap') retained = await measureHeap(name);
      else costs.push(await measureCost(name));
    }
    return {
      figures: { costs, heapFlows, retentionLimit, retained },
      comparisons: costs.length > 0 ? [costTable(costs)] : [],
      scorecard: retained.length > 0 ? [heapTable(retained)] : [],
    };
  },
};

async function measureCost(job: string): Promise<Cost> {
  const subjects = {
    idle: await start('idle'),
    recording: await start(job.startsWith('trails') ? 'trails' : 'recording'),
  };
  const time = async (mode: keyof typeof subjects): Promise<number> => {
    const size = roundSize[job === 'trails-sync-success' ? 'idle' : mode];
    const { nanoseconds, answer } = await subjects[mode].measure({ job, size });
    check(job, size, answer);
    return nanoseconds / size / stepsPerFlow;
  };
  try {
    const untraced: number[] = [];
    const traced: number[] = [];
    for (let round = 0; round <= rounds; round++) {
      untraced.push(await time('idle'));
      traced.push(await time('recording'));
    }
    // The first round warms up.
    return { name: job, untraced: median(untraced.slice(1)), traced: median(traced.slice(1)) };
  } finally {
    subjects.idle.stop();
    subjects.recording.stop();
  }
}

/** The bytes that the heap has gained at each reading. */
async function measureHeap(job: string): Promise<number[]> {
  const subject = await start('recording');
  const size = heapFlows / readings;
  try {
    // Fills the recorder, and lets the compiled code, which is on the heap too, be made.
    await subject.weigh({ job, size: roundSize.recording });
    const gains: number[] = [];
    while (gains.length < readings) {
      const { retained, answer } = await subject.weigh({ job, size });
      check(job, size, answer);
      gains.push((gains.at(-1) ?? 0) + retained);
    }
    return gains;
  } finally {
    subject.stop();
  }
}

function check(job: string, size: number, answer: number): void {
  const expected = job.startsWith('trails') ? size : checksumOf(size);
  if (answer !== expected) throw new Error(`${job} answered ${answer} instead of ${expected}`);
}

function costTable(costs: readonly Cost[]): string {
  return table(
    ['Workload', 'ns a step, not recording', 'ns a step, recording', 'Ratio'],
    costs.map(({ name, untraced, traced }) => [
      name,
      ...[untraced, traced, traced / untraced].map(figure),
    ]),
  );
}

function heapTable(gains: readonly number[]): string {
  const highest = Math.max(...gains);
  const kilobytes = [gains.at(0) ?? 0, gains.at(-1) ?? 0, highest].map((bytes) => bytes / 1000);
  return table(
    [
      'Flows',
      'kB gained at a tenth',
      'kB at the end',
      'kB at most',
      'Bytes a flow',
      `At most ${retentionLimit}`,
    ],
    [
      [
        ...[heapFlows, ...kilobytes].map(figure),
        (highest / heapFlows).toFixed(2),
        verdict(highest / heapFlows, retentionLimit),
      ],
    ],
  );
}
