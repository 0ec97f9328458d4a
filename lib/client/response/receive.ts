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
import { decode, decodeText, decodeWith, type HeadAwareDecoder } from './decode.js';
import { Download } from './download.js';
import { describeResponse, notEventStream, overLimit, undecodable } from './failures.js';

/** Turns a response into the Result of a call. */
export async function receive(response: Incoming, attempt: Attempt): Promise<CallResult> {
  const { status } = response;
  const download = new Download(response, attempt);
  const isRedirect = status >= 300 && status < 400 && attempt.keepsRedirects;
  if ((status < 200 || status >= 300) && !isRedirect) return err(await responseError(download));

  const type = response.header('content-type');
  const { as = 'json', schema } = attempt.options;
  const decoder: HeadAwareDecoder | undefined = typeof as === 'function' ? as : undefined;
  const decoding = decoder?.checkHead?.(status, type) ?? as;
  if (decoding instanceof Error) return err(undecodable(download, '', decoding));

  switch (decoding) {
    case 'none':
      return success(response, undefined);
    case 'stream':
      return success(response, byteStream(download));
    case 'lines':
      return success(response, itemsOf(download, decoding));
    case 'events': {
      if (!download.hasBody || !isDocument(type))
        return success(response, itemsOf(download, decoding));
      return err(notEventStream(download, textOf(await download.readAll(), type)));
    }
    default: {
      // The body of a redirect is usually a note for people, which must not fail as invalid JSON.
      const skipsBody = isRedirect && decoding === 'json' && !isJsonType(type ?? '');
      const bytes = skipsBody ? new Uint8Array() : await download.readAll();
      const body = await decodeBody(bytes, download, decoding, schema);
      if (body.isOk) return success(response, body.value);
      return err(undecodable(download, textOf(bytes, type), body.error));
    }
  }
}

/** The text that an error keeps of a body. It is empty if the body was over the size limit. */
function textOf(bytes: Bytes | undefined, type: string | null): string {
  return bytes ? decodeText(bytes, type) : '';
}

function success(response: Incoming, body: unknown): CallResult {
  return ok({
    status: response.status,
    // `Headers` are created on demand, because most calls need only the body.
    get headers() {
      return response.headers();
    },
    url: response.url,
    body,
  });
}

/** Whether a response is JSON or HTML. Parsed as events, it would look like an empty stream. */
function isDocument(type: string | null): boolean {
  return type !== null && (isJsonType(type) || /^text\/html/i.test(type));
}

function decodeBody(
  bytes: Bytes | undefined,
  { response, attempt }: Download,
  as: Decoding | Decoder,
  schema?: StandardSchema,
): Eventual<AnyResult> {
  if (!bytes) return err(overLimit('body'));
  const validate = (decoded: AnyResult): Eventual<AnyResult> =>
    schema && decoded.isOk ? attempt.guard(() => validateAsync(schema, decoded.value)) : decoded;
  return typeof as === 'function'
    ? decodeWith(as, bytes, response).then(validate)
    : validate(decode(bytes, response.header('content-type'), as, attempt.client.json));
}

async function responseError(download: Download): Promise<ResponseError> {
  const { response, attempt } = download;
  const { decodeError = 'json', errorSchema } = attempt.options;
  const message = describeResponse(download);
  const received = { status: response.status, headers: response.headers() };
  let bytes: Bytes | undefined;
  try {
    bytes = await download.readAll();
  } catch (thrown) {
    // The error status is the main failure, so an interrupted body is only recorded as the cause.
    const cause = transportError(thrown, attempt.request);
    return new ResponseError(message, { ...received, text: '', body: undefined, cause });
  }

  const type = response.header('content-type');
  const body = await decodeBody(bytes, download, decodeError, errorSchema);
  const isProblem = /^application\/problem\+json/i.test(type ?? '');
  return new ResponseError(message, {
    ...received,
    text: textOf(bytes, type),
    body: body.value,
    problem: isProblem ? problemOf((await decodeBody(bytes, download, 'json')).value) : undefined,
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
