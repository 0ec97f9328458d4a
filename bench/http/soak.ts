import { mixedExchanges } from './mixed.js';
import { Server } from './server.js';

const stages = 10;
const requestsPerStage = 20_000;

/** What many mixed requests left on a server's heap. */
export interface Soak {
  /** All were answered, and rightly: `Server.load` throws otherwise. */
  readonly requests: number;
  /** The reachable heap after the warm-up, and after each stage. */
  readonly heapBytes: readonly number[];
  /** From the first reading to the highest. */
  readonly growthPerRequest: number;
}

export async function soak(): Promise<Soak> {
  const server = await Server.start('mixed');
  try {
    const heapBytes: number[] = [];
    const stage = async (): Promise<number> => {
      await server.load(mixedExchanges, requestsPerStage);
      return server.heap();
    };
    // Compiled code stays on the heap too, so let it be made first.
    const warm = await stage();
    while (heapBytes.length < stages) heapBytes.push(await stage());

    const requests = stages * requestsPerStage;
    const growthPerRequest = (Math.max(...heapBytes) - warm) / requests;
    return { requests, heapBytes: [warm, ...heapBytes], growthPerRequest };
  } finally {
    server.stop();
  }
}
