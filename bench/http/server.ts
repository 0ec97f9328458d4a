import autocannon from 'autocannon';
import { Subject } from '../harness/subject.js';
import { isAnswer, type Exchange } from './exchanges.js';
import type { AppName } from './jobs.js';

const connections = 10;

/** What a number of requests took. */
export interface Cost {
  readonly seconds: number;
  /** The server's, over all its threads. */
  readonly cpuMicroseconds: number;
}

/** A Fastify app on loopback, in a process of its own. */
export class Server {
  private constructor(
    readonly name: AppName,
    private readonly subject: Subject,
  ) {}

  static async start(name: AppName): Promise<Server> {
    return new Server(name, await Subject.start(new URL('jobs.js', import.meta.url), name));
  }

  /** Makes `amount` requests, going round the exchanges, and throws unless each gets its answer. */
  async load(exchanges: readonly Exchange[], amount: number): Promise<Cost> {
    let answered = 0;
    let wrong: string | undefined;
    let start = 0;
    let end = 0;
    const requests = exchanges.map((exchange): autocannon.Request => {
      const { method, path, json } = exchange;
      return {
        method,
        path,
        ...(json && {
          headers: { 'content-type': 'application/json' },
          body: JSON.stringify(json),
        }),
        onResponse: (status, body, _context, headers) => {
          if (!isAnswer(exchange, status, String(headers?.['content-type']), body)) {
            wrong ??= `${method} ${path} with ${status} ${body}`;
          }
          // autocannon's own duration includes its set-up and is rounded to 10 ms.
          if (++answered === amount) end = performance.now();
        },
      };
    });

    const url = `http://127.0.0.1:${await this.read('port')}`;
    const cpuBefore = await this.read('cpu');
    const { errors } = await autocannon({
      url,
      requests,
      amount,
      connections,
      bailout: 1,
      // It notices that it is done only when it takes a sample.
      sampleInt: 10,
      setupClient: () => (start = performance.now()),
    });
    const cpuMicroseconds = (await this.read('cpu')) - cpuBefore;

    if (wrong) throw new Error(`${this.name} answered ${wrong}`);
    if (errors > 0 || answered !== amount) {
      throw new Error(`${this.name} answered ${answered} of ${amount}, with ${errors} errors`);
    }
    return { seconds: (end - start) / 1000, cpuMicroseconds };
  }

  /** The bytes of heap that survive full collections. */
  heap(): Promise<number> {
    return this.read('heap');
  }

  stop(): void {
    this.subject.stop();
  }

  private async read(job: 'port' | 'cpu' | 'heap'): Promise<number> {
    return (await this.subject.measure({ job, size: 0 })).answer;
  }
}
