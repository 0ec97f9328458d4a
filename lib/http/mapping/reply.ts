import { describe } from '../../faults/internal.js';
import { isJsonType } from '../../support/media-types.js';
import type { Chunks } from '../../support/streams.js';
import type { Profile } from '../options.js';
import { censor } from './censor.js';
import { contentOf, isContent, releaseContent } from './content.js';
import type { HeaderRecord } from './headers.js';

/** A value for the framework's own serialiser, with the internals of its errors taken out. */
export class Data {
  constructor(readonly value: unknown) {}
}

/** A whole response, checked, which an adapter only has to write. */
export interface Reply {
  readonly status: number;
  readonly headers: HeaderRecord;
  /** `Data` only for a host that serialises. */
  readonly body: string | Uint8Array | Chunks | Data | undefined;
  /** The length of a body that comes in chunks, where it is known. */
  readonly length?: number | undefined;
  /** Whether it takes the place of a success, whose headers may have been set already. */
  readonly isFailure?: boolean;
}

/** Stands for a response that the handler has sent, or is sending. */
export const ANSWERED: Reply = { status: 200, headers: {}, body: undefined };

export const JSON_TYPE = 'application/json; charset=utf-8';

/** How a body that is neither content nor labelled text is written. */
export interface JsonWay {
  readonly type: string;
  /** Whether the framework serialises it. */
  readonly isLeftToHost?: boolean | undefined;
}

export function isChunks(body: Reply['body']): body is Chunks {
  return typeof body === 'object' && 'read' in body;
}

/** A reply's body read back from its text, so that it holds nothing that an adapter would not send. */
export function dataOf({ headers, body }: Reply): unknown {
  const isJson = typeof body === 'string' && isJsonType(String(headers['content-type']));
  return isJson ? JSON.parse(body) : body;
}

/** Makes a body ready to send and completes the headers, which it takes over. */
export function createReply(
  status: number,
  headers: HeaderRecord,
  body: unknown,
  profile: Profile,
  json: JsonWay,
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
  const isData = json.isLeftToHost && hasJson(value);
  return { status, headers, body: isData ? new Data(value) : stringify(value) };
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
