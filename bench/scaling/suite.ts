import { figure, table, verdict } from '../harness/format.js';
import { mean } from '../harness/statistics.js';
import { Subject } from '../harness/subject.js';
import type { Suite } from '../harness/suite.js';
import { items, steps } from './jobs.js';

/** Ten times the work takes 10 times as long if linear and 100 if quadratic; this lies between. */
const growthLimit = 30;

interface Row {
  readonly name: string;
  readonly size: number;
  readonly millisecondsAtTenth: number;
  readonly milliseconds: number;
  readonly growth: number;
}

/** How time grows with the number of items combined, or of async steps taken. */
export const scaling: Suite = {
  name: 'scaling',
  workloads: [...Object.keys(items), ...Object.keys(steps)],

  async run(names) {
    const rows: Row[] = [];
    for (const name of names) rows.push(await measure(name, name in items ? 1_000_000 : 100_000));
    return {
      figures: { growthLimit, workloads: rows },
      markdown: table(
        ['Workload', 'N', 'ms at N ÷ 10', 'ms at N', 'Growth', `At most ${growthLimit}`],
        rows.map(({ name, size, millisecondsAtTenth, milliseconds, growth }) => [
          name,
          ...[size, millisecondsAtTenth, milliseconds].map(figure),
          growth.toFixed(1),
          verdict(growth, growthLimit),
        ]),
      ),
    };
  },
};

async function measure(name: string, size: number): Promise<Row> {
  const subject = await Subject.start(new URL('jobs.js', import.meta.url));
  const time = async (count: number): Promise<number> => {
    const sample = await subject.measure({ job: name, size: count });
    if (sample.answer !== count) {
      throw new Error(`${name} answered ${sample.answer} instead of ${count}`);
    }
    return sample.nanoseconds / 1e6;
  };

  try {
    await time(size / 10); // Warms up the JIT.
    // Ten small runs do as much work as the large one, so both get their share of garbage collection.
    const small: number[] = [];
    while (small.length < 10) small.push(await time(size / 10));
    const millisecondsAtTenth = mean(small);
    const milliseconds = await time(size);
    return {
      name,
      size,
      millisecondsAtTenth,
      milliseconds,
      growth: milliseconds / millisecondsAtTenth,
    };
  } finally {
    subject.stop();
  }
}
