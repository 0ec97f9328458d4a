import type { AnyResult } from '../../core/index.js';
import { tryInternal, err, ok } from '../../core/internal.js';
import { validateAsync } from '../../parse/index.js';
import type { ItemDecoding } from '../options.js';
import type { Download } from '../response/download.js';
import { overLimit, undecodable } from '../response/failures.js';
import { transportError } from '../transport/transport-error.js';
import { EventFraming, LineFraming, type Framing } from './framing.js';
import { TOO_LARGE } from './lines.js';

/** How a stream of JSON events says that it is complete. */
const DONE = '[DONE]';

/** A body as the Results of its events or lines. */
export function itemsOf(download: Download, as: ItemDecoding): AsyncIterableIterator<AnyResult> {
  const Frames = as === 'events' ? EventFraming : LineFraming;
  const results = untilFailure(download, new Frames(download.limit));
  download.handOver();
  return {
    [Symbol.asyncIterator]() {
      return this;
    },
    next: () => results.next(),
    return() {
      // The generator alone would close only after a pending read, and not at all before the first.
      download.attempt.end();
      return results.return(undefined);
    },
  };
}

async function* untilFailure(
  download: Download,
  framing: Framing,
): AsyncGenerator<AnyResult, undefined> {
  const { attempt } = download;
  try {
    yield* decoded(download, framing);
  } catch (thrown) {
    attempt.fail(transportError(thrown, attempt.request));
    if (attempt.failure) yield err(attempt.failure);
  } finally {
    attempt.end();
  }
}

async function* decoded(download: Download, framing: Framing): AsyncGenerator<AnyResult> {
  const { attempt } = download;
  let chunk: Uint8Array | undefined;
  do {
    chunk = await download.next();
    for (const item of framing.push(chunk)) {
      attempt.throwIfOver();
      if (item === TOO_LARGE) yield err(undecodable(download, '', overLimit('item')));
      else if (typeof item === 'string') yield await parse(item, download);
      else if (!attempt.options.schema) yield ok(item);
      else if (item.data === DONE) return;
      else yield (await parse(item.data, download)).map((data) => ({ ...item, data }));
    }
  } while (chunk);
}

async function parse(text: string, download: Download): Promise<AnyResult> {
  const { attempt } = download;
  const { schema } = attempt.options;
  const { json = JSON } = attempt.client;
  const parsed: AnyResult = tryInternal(
    (): unknown => json.parse(text),
    (thrown) => thrown,
  );
  const checked =
    schema && parsed.isOk ? await attempt.guard(() => validateAsync(schema, parsed.value)) : parsed;
  return checked.mapErr((cause) => undecodable(download, text, cause));
}
