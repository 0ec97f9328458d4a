import { fork, type ChildProcess } from 'node:child_process';
import type { HeapSample, Order, Request, Sample } from './protocol.js';

/** Code under measurement, alone in its process so that nothing else shapes its heap or its JIT. */
export class Subject {
  private constructor(
    private readonly child: ChildProcess,
    /** The names of the jobs it can run. */
    readonly jobs: readonly string[],
  ) {}

  /** Starts a process for a `JobModule`, and passes `argument` to its `load`. */
  static async start(module: URL, argument = ''): Promise<Subject> {
    const child = fork(new URL('worker.js', import.meta.url), [module.href, argument]);
    return new Subject(child, await nextMessage<string[]>(child));
  }

  /** Runs one job once, and times it. */
  measure(order: Order): Promise<Sample> {
    this.child.send({ ...order, probe: 'time' } satisfies Request);
    return nextMessage<Sample>(this.child);
  }

  /** Runs one job once, and watches the heap. This forces collections, so take times first. */
  weigh(order: Order): Promise<HeapSample> {
    this.child.send({ ...order, probe: 'heap' } satisfies Request);
    return nextMessage<HeapSample>(this.child);
  }

  /** Ends the process. */
  stop(): void {
    this.child.kill();
  }
}

function nextMessage<Message>(child: ChildProcess): Promise<Message> {
  return new Promise((resolve, reject) => {
    const fail = (code: number | null, signal: string | null): void => {
      const command = child.spawnargs.slice(-2).join(' ');
      reject(new Error(`The process for ${command} ended early (${String(code ?? signal)})`));
    };
    child.once('exit', fail).once('message', (message) => {
      child.off('exit', fail);
      // Messages are untyped; the worker sends its job names, then one sample per Request.
      resolve(message as Message);
    });
  });
}
