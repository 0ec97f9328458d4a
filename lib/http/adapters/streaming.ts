import { ignore } from '../../support/ignore.js';
import type { Chunks } from '../../support/streams.js';
import type { Exchange } from '../mapping/exchange.js';

/** The members of Node's response that streaming uses. */
export interface WritableResponse {
  readonly destroyed: boolean;
  write(chunk: Uint8Array): boolean;
  end(): unknown;
  on(event: 'close' | 'drain', listener: () => void): unknown;
}

/** Wraps chunks so that a read after `close` ends the stream, although a destroyed source may fail. */
function quietWhenClosed(chunks: Chunks): Chunks {
  let isClosed = false;
  return {
    read: () =>
      chunks.read().catch((error: unknown) => {
        if (isClosed) return undefined;
        chunks.close();
        throw error;
      }),
    close() {
      isClosed = true;
      chunks.close();
    },
  };
}

/**
 * Ties a stream to a response, so that it closes when the client leaves, and waits for its first
 * chunk. Node sends no header before that chunk anyway, so a missing file can still be a 500.
 */
export async function awaitFirstChunk(source: Chunks, response: WritableResponse): Promise<Chunks> {
  const chunks = quietWhenClosed(source);
  const close = (): void => {
    chunks.close();
  };
  response.on('close', close);
  const first = [await chunks.read()];
  return { read: async () => (first.length > 0 ? first.pop() : chunks.read()), close };
}

/** Writes chunks no faster than the client reads them, and ends the response. */
export async function pump(chunks: Chunks, response: WritableResponse): Promise<void> {
  let wake = ignore;
  for (const event of ['drain', 'close'] as const) {
    response.on(event, () => {
      wake();
    });
  }
  for (let chunk = await chunks.read(); chunk && !response.destroyed; chunk = await chunks.read()) {
    if (!response.write(chunk)) await new Promise<void>((resolve) => (wake = resolve));
  }
  response.end();
}

/** Returns chunks as a web stream that does not read ahead. A failed read is reported. */
export function webStream(source: Chunks, exchange: Exchange): ReadableStream<Uint8Array> {
  const chunks = quietWhenClosed(source);
  return new ReadableStream<Uint8Array>(
    {
      async pull(controller) {
        const chunk = await chunks.read().catch((error: unknown) => {
          exchange.report(error);
          throw error;
        });
        if (chunk) controller.enqueue(chunk);
        else controller.close();
      },
      cancel() {
        chunks.close();
      },
    },
    { highWaterMark: 0 },
  );
}
