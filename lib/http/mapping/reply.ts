import { describe } from '../../faults/internal.js';
import type { Profile } from '../options.js';
import type { HeaderRecord } from './headers.js';
import { stringify } from './stringify.js';

/** A whole response, checked and serialised, which an adapter only has to write. */
export interface Reply {
  readonly status: number;
  readonly headers: HeaderRecord;
  readonly body: string | Uint8Array | undefined;
}

const JSON_TYPE = 'application/json; charset=utf-8';

/** Serialises a body and completes the headers, which it takes over. */
export function createReply(
  status: number,
  headers: HeaderRecord,
  body: unknown,
  profile: Profile,
  jsonType = JSON_TYPE,
): Reply {
  if (!Number.isInteger(status) || status < 200 || status > 599) {
    throw new RangeError(`Expected a status from 200 to 599, got ${describe(status)}`);
  }
  if (body === undefined || status === 204 || status === 205 || status === 304) {
    delete headers['content-type'];
    return { status, headers, body: undefined };
  }
  if (ArrayBuffer.isView(body)) {
    headers['content-type'] ??= 'application/octet-stream';
    return { status, headers, body: new Uint8Array(body.buffer, body.byteOffset, body.byteLength) };
  }
  if (typeof body === 'string' && 'content-type' in headers) return { status, headers, body };

  headers['content-type'] ??= jsonType;
  return { status, headers, body: stringify(body, profile.exposeInternals) };
}
