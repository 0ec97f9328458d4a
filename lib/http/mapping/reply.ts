import { describe } from '../../faults/internal.js';
import { isJsonType } from '../../support/media-types.js';
import type { Chunks } from '../../support/streams.js';
import type { Profile } from '../options.js';
import { censor } from './censor.js';
import { contentOf, isContent, releaseContent } from './content.js';
import type { HeaderRecord } from './headers.js';

/** A value for the framework's own serialiser, with the internals of its errors taken out. */
export class Payload {
  constructor(readonly value: unknown) {}
}

/** A complete, validated response, which an adapter only has to write. */
export interface Reply {
  readonly status: number;
  readonly headers: HeaderRecord;
  /** `Payload` only if the framework serialises JSON. */
  readonly body: string | Uint8Array | Chunks | Payload | undefined;
  /** The length of a body that comes in chunks, where it is known. */
  readonly length?: number | undefined;
  /** Whether the reply replaces a success, whose headers may have been set already. */
  readonly isFailure?: boolean;
  /** The body with a message that has yet to be read. A Web `Response` sends it in place of `body`. */
  readonly fullBody?: Chunks | undefined;
}

/** Marks a response that the handler has sent, or is sending. */
export const SENT_BY_HANDLER: Reply = { status: 200, headers: {}, body: undefined };

export const JSON_TYPE = 'application/json; charset=utf-8';

/** How to write a JSON body, which is any body but content or text with its own content type. */
export interface JsonOptions {
  readonly type: string;
  /** Whether the framework serialises the body. */
  readonly isLeftToFramework?: boolean | undefined;
}

export function isChunks(body: Reply['body']): body is Chunks {
  return typeof body === 'object' && 'read' in body;
}

/** RFC 9110, section 8.6: a 204 has no length, and that of a 304 would describe another response. */
export function hasContentLength(status: number): boolean {
  return status !== 204 && status !== 304;
}

/** Returns the bytes of a body that is not streamed. */
export function bytesOf(body: string | Uint8Array | undefined): Uint8Array {
  return typeof body === 'object' ? body : new TextEncoder().encode(body);
}

/** Parses a reply's JSON body, so that the result holds only what an adapter would send. */
export function parsedBodyOf({ headers, body }: Reply): unknown {
  const isJson = typeof body === 'string' && isJsonType(String(headers['content-type']));
  return isJson ? JSON.parse(body) : body;
}

/** Prepares a body for sending. It completes `headers` in place, and the reply keeps that object. */
export function createReply(
  status: number,
  headers: HeaderRecord,
  body: unknown,
  profile: Profile,
  json: JsonOptions,
): Reply {
  if (!Number.isInteger(status) || status < 200 || status > 599) {
    throw new RangeError(`Expected a status from 200 to 599, got ${describe(status)}`);
  }
  if (body === undefined || status === 204 || status === 205 || status === 304) {
    releaseContent(body);
    delete headers['content-type'];
    return { status, headers, body: undefined };
  }
  if (isContent(body)) {
    const content = contentOf(body);
    if (content) headers['content-type'] ??= content.type ?? 'application/octet-stream';
    return { status, headers, body: content?.body, length: content?.length };
  }
  if (typeof body === 'string' && 'content-type' in headers) return { status, headers, body };

  headers['content-type'] ??= json.type;
  const value = profile.exposeInternals ? body : censor(body);
  // A framework would send what has no JSON as an empty success.
  const isPayload = json.isLeftToFramework && hasJson(value);
  return { status, headers, body: isPayload ? new Payload(value) : stringify(value) };
}

function hasJson(value: unknown): boolean {
  // Cast: any value but null and undefined can be asked for a property.
  const toJSON = (value as { toJSON?: unknown } | null | undefined)?.toJSON;
  const json: unknown = typeof toJSON === 'function' ? toJSON.call(value, '') : value;
  return json !== undefined && typeof json !== 'function' && typeof json !== 'symbol';
}

function stringify(value: unknown): string {
  // Cast: the declaration overlooks that a function or a symbol has no JSON.
  const text = JSON.stringify(value) as string | undefined;
  if (text === undefined) throw new TypeError(`A ${typeof value} cannot be sent as JSON`);
  return text;
}
