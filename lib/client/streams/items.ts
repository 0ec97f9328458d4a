import type { AnyResult } from '../../core/index.js';
import { tryInternal, err, ok } from '../../core/internal.js';
import { validateAsync } from '../../parse/index.js';
import { concatenate } from '../../support/bytes.js';
import { essenceOf, isJsonSequenceType } from '../../support/media-types.js';
import type { ItemDecoding } from '../options.js';
import { decodeText } from '../response/decode.js';
import type { Download } from '../response/download.js';
import { notEventStream, overLimit, undecodable } from '../response/failures.js';
import { transportError } from '../transport/transport-error.js';
import { CURSOR } from './cursor.js';
import { EventFraming, LineFraming, type Framing } from './framing.js';
import { SequenceFraming } from './json-sequence.js';
import { TOO_LARGE } from './lines.js';

/** The data that marks the end of a stream of JSON events, or of a stream that reconnects. */
const DONE = '[DONE]';

/** How many of its first chunks an error keeps of a body that is not an event stream. */
const KEPT_CHUNKS = 16;

/** Returns the body as an iterator with one Result for each event or line. */
export function itemsOf(download: Download, as: ItemDecoding): AsyncIterableIterator<AnyResult> {
  const results = readItems(download, as);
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
async function* readItems(download: Download, as: ItemDecoding): AsyncGenerator<AnyResult, void> {
  const { attempt, limit } = download;
  const { schema, reconnect, [CURSOR]: cursor = {}, '~isTextEvent': isText } = attempt.options;
  const type = download.response.header('content-type');
  const JsonFraming = isJsonSequenceType(type ?? '') ? SequenceFraming : LineFraming;
  const framing: Framing =
    as === 'events' ? new EventFraming(limit, cursor) : new JsonFraming(limit);
  // Without the content type, only an event shows that the body is an event stream.
  const isInDoubt =
    as === 'events' && download.hasBody && essenceOf(type ?? '') !== 'text/event-stream';
  let doubtfulChunks: Uint8Array[] | undefined = isInDoubt ? [] : undefined;
  try {
    let chunk: Uint8Array | undefined;
    do {
      chunk = await download.next();
      if (chunk && doubtfulChunks && doubtfulChunks.length < KEPT_CHUNKS)
        doubtfulChunks.push(chunk);
      for (const item of framing.push(chunk)) {
        attempt.throwIfOver();
        doubtfulChunks = undefined;
        if (item === TOO_LARGE) yield err(undecodable(download, '', overLimit('item')));
        else if (typeof item === 'string') yield await parse(item, download);
        else {
          const isJson = schema !== undefined && !isText?.(item.event);
          if (item.data === DONE && (isJson || reconnect)) {
            cursor.isFinished = true;
            if (!isJson) yield ok(item);
            return;
          }
          yield isJson
            ? (await parse(item.data, download)).map((data) => ({ ...item, data }))
            : ok(item);
        }
      }
    } while (chunk);
    cursor.isFinished = !download.hasBody || doubtfulChunks !== undefined;
    if (doubtfulChunks)
      yield err(notEventStream(download, decodeText(concatenate(doubtfulChunks), type)));
  } catch (thrown) {
    attempt.fail(transportError(thrown, attempt.request));
    cursor.isFinished = attempt.failure?.code === 'Decode';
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
