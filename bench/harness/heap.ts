import { setImmediate } from 'node:timers/promises';
import { GCProfiler, getHeapStatistics, setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import type { HeapSample, Job } from './protocol.js';

/** Keeps a run's input reachable, so that whatever the run attached to it counts as retained. */
const running = new Set<unknown>();

const used = (): number => getHeapStatistics().used_heap_size;

/** Runs prepared work, and tells how much heap it took and how much it left behind. */
export async function weigh(run: ReturnType<Job>): Promise<HeapSample> {
  running.add(run);
  const before = await usedAfterCollecting();
  const { answer, highest } = await watch(run);
  const after = await usedAfterCollecting();
  running.delete(run);
  return { peak: highest - before, retained: after - before, answer };
}

/** The heap only grows between collections, so it is highest just before one, or at the end. */
async function watch(run: ReturnType<Job>): Promise<{ answer: number; highest: number }> {
  const profiler = new GCProfiler();
  profiler.start();
  const answer = await run();
  let highest = used();
  for (const { beforeGC } of profiler.stop().statistics) {
    highest = Math.max(highest, beforeGC.heapStatistics.usedHeapSize);
  }
  return { answer, highest };
}

/** The bytes of heap that are still reachable. */
export async function usedAfterCollecting(): Promise<number> {
  // Set here and not at launch, so that timed runs have Node's default flags.
  setFlagsFromString('--expose-gc');
  // The flag defines `gc` in new contexts.
  const collect = runInNewContext('gc') as () => void;
  // Weak references and finalizers let go only in a later turn of the event loop.
  for (let round = 0; round < 3; round++) {
    await setImmediate();
    collect();
  }
  return used();
}
