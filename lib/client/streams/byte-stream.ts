import type { Download } from '../response/download.js';
import { transportError } from '../transport/transport-error.js';

/** Returns the body as a stream of bytes for the caller to read. */
export function byteStream(download: Download): ReadableStream<Uint8Array> {
  const { attempt } = download;
  download.keepOpen();
  return new ReadableStream<Uint8Array>({
    start(controller) {
      attempt.own(() => {
        if (attempt.failure) controller.error(attempt.reason);
      });
    },
    async pull(controller) {
      try {
        const chunk = await download.next();
        if (chunk) {
          controller.enqueue(chunk);
          return;
        }
        controller.close();
        attempt.end();
      } catch (thrown) {
        attempt.fail(transportError(thrown, attempt.request));
      }
    },
    cancel() {
      attempt.end();
    },
  });
}
