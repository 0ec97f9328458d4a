import type { Job } from '../harness/protocol.js';
import type { Contender } from './contender.js';
import { batch, idLists, ids } from './orders.js';

/** V8 gives up on specialising a call site once it has seen more than four shapes. */
const decoys = 6;
const payloads = ['text', 7, 0.5, [1], { a: 1 }, { b: 1 }, { c: 1 }, { d: 1 }, new Date(0)];

/**
 * Loads a contender's jobs, after making its library's call sites megamorphic.
 *
 * A module imported under another URL is compiled afresh but shares its imports. So each decoy shows
 * the one library new callbacks, generators and error classes, as the modules of a program do.
 */
export async function load(name: string): Promise<Record<string, Job>> {
  for (let decoy = 0; decoy < decoys; decoy++) {
    const contender = await importContender(`${name}.js?decoy=${decoy}`);
    for (let round = 0; round < 10; round++) {
      for (const payload of payloads) await contender.carry?.(payload);
    }
    for (const job of Object.values(jobsOf(contender))) await job(1)();
  }
  return jobsOf(await importContender(`${name}.js`));
}

async function importContender(file: string): Promise<Contender> {
  // A dynamic import is untyped; each module in that folder declares its export a Contender.
  return ((await import(`./contenders/${file}`)) as { contender: Contender }).contender;
}

function jobsOf({
  chain,
  all,
  fn,
  gen,
  asyncChain,
  asyncFn,
  traverse,
  traverseWithSignal,
  fault,
}: Contender): Record<string, Job> {
  return {
    ...(chain && { chain: syncJob(ids, chain) }),
    ...(all && { all: syncJob(idLists.map(all), (combine) => combine()) }),
    ...(fn && { fn: syncJob(ids, fn) }),
    ...(gen && { gen: syncJob(ids, gen) }),
    ...(asyncChain && { 'async-chain': asyncJob(ids, asyncChain) }),
    ...(asyncFn && { 'async-fn': asyncJob(ids, asyncFn) }),
    ...(traverse && { traverse: asyncJob([batch], traverse) }),
    ...(traverseWithSignal && { 'traverse-signal': asyncJob([batch], traverseWithSignal) }),
    ...(fault && { fault: syncJob(ids, fault) }),
  };
}

// A job's size is its number of passes over the inputs. Every answer goes into the pass's checksum,
// and the job answers with the mean of those, so that no work is dead and any size answers the same.
const fold = (checksum: number, answer: number): number => (checksum * 31 + answer) & 0xffffff;

function syncJob<Input>(inputs: readonly Input[], operation: (input: Input) => number): Job {
  return (passes) => () => {
    let sum = 0;
    for (let pass = 0; pass < passes; pass++) sum += syncPass(inputs, operation);
    return sum / passes;
  };
}

function syncPass<Input>(inputs: readonly Input[], operation: (input: Input) => number): number {
  let checksum = 0;
  for (const input of inputs) checksum = fold(checksum, operation(input));
  return checksum;
}

function asyncJob<Input>(
  inputs: readonly Input[],
  operation: (input: Input) => PromiseLike<number>,
): Job {
  return (passes) => async () => {
    let sum = 0;
    for (let pass = 0; pass < passes; pass++) {
      let checksum = 0;
      for (const input of inputs) checksum = fold(checksum, await operation(input));
      sum += checksum;
    }
    return sum / passes;
  };
}
