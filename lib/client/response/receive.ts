import type { AnyResult } from '../../core/index.js';
import { err, ok } from '../../core/internal.js';
import { validateAsync, type StandardSchema } from '../../parse/index.js';
import type { Bytes } from '../../support/bytes.js';
import { isRecord } from '../../support/is-record.js';
import { isJsonType } from '../../support/media-types.js';
import type { Eventual } from '../../support/thenable.js';
import type { Attempt } from '../attempt.js';
import { ResponseError, type Problem } from '../errors/response-error.js';
import type { CallResult } from '../exchange.js';
import type { Decoder, Decoding } from '../options.js';
import { byteStream } from '../streams/byte-stream.js';
import { itemsOf } from '../streams/items.js';
import type { Incoming } from '../transport/seam.js';
import { transportError } from '../transport/transport-error.js';
import { decode, decodeText, decodeWith, type WaryDecoder } from './decode.js';
import { Download } from './download.js';
import { answered, overLimit, undecodable } from './failures.js';

/** Turns a response into a call's answer. */
export async function receive(response: Incoming, attempt: Attempt): Promise<CallResult> {
  const { status } = response;
  const { as = 'json', schema } = attempt.options;
  const download = new Download(response, attempt);
  const isRedirect = status >= 300 && status < 400 && attempt.keepsRedirects;
  if ((status < 200 || status >= 300) && !isRedirect) return err(await responseError(download));

  const type = response.header('content-type');
  if (as === 'none') return success(response, undefined);
  const decoder: WaryDecoder | undefined = typeof as === 'function' ? as : undefined;
  const verdict = decoder?.byHead?.(status, type);
  if (typeof verdict === 'object') return err(undecodable(download, '', verdict));
  if (as === 'stream' || verdict === 'stream') return success(response, byteStream(download));
  if (as === 'lines' || (as === 'events' && !isDocument(type)))
    return success(response, itemsOf(download, as));

  // A redirect's note for a human reader is no broken JSON.
  const isNote = isRedirect && as === 'json' && !isJsonType(type ?? '');
  const bytes = isNote ? new Uint8Array() : await download.whole();
  const body =
    as === 'events'
      ? err(new TypeError(`Expected an event stream, got ${String(type)}`))
      : await read(bytes, download, as, schema);
  return body.isOk
    ? success(response, body.value)
    : err(undecodable(download, bytes ? decodeText(bytes, type) : '', body.error));
}

function success(response: Incoming, body: unknown): CallResult {
  return ok({
    status: response.status,
    // Most calls want the body alone.
    get headers() {
      return response.headers();
    },
    url: response.url,
    body,
  });
}

/** Read as events, such an answer would pass for a stream without any. */
function isDocument(type: string | null): boolean {
  return type !== null && (isJsonType(type) || /^text\/html/i.test(type));
}

function read(
  bytes: Bytes | undefined,
  { response, attempt }: Download,
  as: Decoding | Decoder,
  schema?: StandardSchema,
): Eventual<AnyResult> {
  if (!bytes) return err(overLimit('body'));
  const check = (decoded: AnyResult): Eventual<AnyResult> =>
    schema && decoded.isOk ? attempt.guard(() => validateAsync(schema, decoded.value)) : decoded;
  return typeof as === 'function'
    ? decodeWith(as, bytes, response).then(check)
    : check(decode(bytes, response.header('content-type'), as, attempt.client.json));
}

async function responseError(download: Download): Promise<ResponseError> {
  const { response, attempt } = download;
  const { decodeError = 'json', errorSchema } = attempt.options;
  const head = { status: response.status, headers: response.headers() };
  let bytes: Bytes | undefined;
  try {
    bytes = await download.whole();
  } catch (thrown) {
    // The status is the main failure, and a body that breaks off the lesser.
    const cause = transportError(thrown, attempt.request);
    return new ResponseError(answered(download), { ...head, text: '', body: undefined, cause });
  }

  const type = response.header('content-type');
  const body = await read(bytes, download, decodeError, errorSchema);
  const isProblem = /^application\/problem\+json/i.test(type ?? '');
  return new ResponseError(answered(download), {
    ...head,
    text: bytes ? decodeText(bytes, type) : '',
    body: body.value,
    problem: isProblem ? problemOf((await read(bytes, download, 'json')).value) : undefined,
    cause: body.error,
  });
}

/** RFC 9457, section 3.1: a member of the wrong type is ignored. */
function problemOf(json: unknown): Problem | undefined {
  if (!isRecord(json)) return undefined;
  const isWellTyped = ([name, value]: [string, unknown]): boolean =>
    name === 'status'
      ? typeof value === 'number'
      : typeof value === 'string' || !['type', 'title', 'detail', 'instance'].includes(name);
  return Object.fromEntries(Object.entries(json).filter(isWellTyped));
}
