import type { AnyResult } from '../../core/index.js';
import { tryInternal, err, ok } from '../../core/internal.js';
import { validateAsync } from '../../parse/index.js';
import type { ItemDecoding } from '../options.js';
import type { Download } from '../response/download.js';
import { overLimit, undecodable } from '../response/failures.js';
import { transportError } from '../transport/transport-error.js';
import { EventFraming, LineFraming, type Framing } from './framing.js';
import { TOO_LARGE } from './lines.js';

/** The data that marks the end of a stream of JSON events. */
const DONE = '[DONE]';

/** Returns the body as an iterator with one Result for each event or line. */
export function itemsOf(download: Download, as: ItemDecoding): AsyncIterableIterator<AnyResult> {
  const Frames = as === 'events' ? EventFraming : LineFraming;
  const results = readItems(download, new Frames(download.limit));
  download.keepOpen();
  return {
    [Symbol.asyncIterator]() {
      return this;
    },
    next: () => results.next(),
    return() {
      // The generator's `return()` waits for a pending read, and does nothing before the first.
      download.attempt.end();
      return results.return();
    },
  };
}

/** Yields a Result for each item. If the attempt fails, its error is the last item. */
async function* readItems(download: Download, framing: Framing): AsyncGenerator<AnyResult, void> {
  const { attempt } = download;
  try {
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
  } catch (thrown) {
    attempt.fail(transportError(thrown, attempt.request));
    if (attempt.failure) yield err(attempt.failure);
  } finally {
    attempt.end();
  }
}

async function parse(text: string, download: Download): Promise<AnyResult> {
  const { attempt } = download;
  const { schema } = attempt.options;
  const { json = JSON } = attempt.client;
  const parseJson = (): unknown => json.parse(text);
  const parsed: AnyResult = tryInternal(parseJson, (thrown) => thrown);
  const checked =
    schema && parsed.isOk ? await attempt.guard(() => validateAsync(schema, parsed.value)) : parsed;
  return checked.mapErr((cause) => undecodable(download, text, cause));
}
