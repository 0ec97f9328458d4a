import { weigh } from './heap.js';
import type { HeapSample, JobModule, Request, Sample } from './protocol.js';

const [moduleUrl = '', argument = ''] = process.argv.slice(2);
// A dynamic import is untyped; `Subject.start` documents what the module must export.
const { load } = (await import(moduleUrl)) as JobModule;
const jobs = await load(argument);

async function measure({ job, size, probe }: Request): Promise<Sample | HeapSample> {
  const run = jobs[job]?.(size);
  if (!run) throw new Error(`${moduleUrl} has no job named "${job}"`);
  if (probe === 'heap') return weigh(run);

  // CPU time leaves out the moments when other programs had the core, and counts the collector's threads.
  const start = process.cpuUsage();
  const answer = await run();
  const { user, system } = process.cpuUsage(start);
  return { nanoseconds: (user + system) * 1000, answer };
}

// A job that fails ends the process with its stack trace, which the parent reports.
process.on(
  'message',
  (request: Request) => void measure(request).then((sample) => process.send?.(sample)),
);
process.send?.(Object.keys(jobs));
