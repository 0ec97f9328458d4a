import { ignore } from '../../support/ignore.js';
import type { Chunks } from '../../support/streams.js';

/** What streaming uses of Node's response. */
export interface Outlet {
  readonly destroyed: boolean;
  write(chunk: Uint8Array): boolean;
  end(): unknown;
  on(event: 'close' | 'drain', listener: () => void): unknown;
}

/** Chunks that end quietly once they are closed, though their source may fail for being destroyed. */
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
 * chunk. Node would send no header before that either, so a missing file can still be a 500.
 */
export async function begin(source: Chunks, response: Outlet): Promise<Chunks> {
  const chunks = quietWhenClosed(source);
  const close = (): void => {
    chunks.close();
  };
  response.on('close', close);
  const first = [await chunks.read()];
  return { read: async () => (first.length > 0 ? first.pop() : chunks.read()), close };
}

/** Writes chunks no faster than the client reads them, and ends the response. */
export async function pump(chunks: Chunks, response: Outlet): Promise<void> {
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

/** Chunks as a web stream, which reads no further than it is asked to. */
export function webStream(
  source: Chunks,
  onError: (error: unknown) => void,
): ReadableStream<Uint8Array> {
  const chunks = quietWhenClosed(source);
  return new ReadableStream<Uint8Array>(
    {
      async pull(controller) {
        const chunk = await chunks.read().catch((error: unknown) => {
          onError(error);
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
