import { isJsonType } from '../../support/media-types.js';
import { tagOf } from '../../support/tag.js';
import type { SharedOptions } from '../options.js';
import type { Outgoing, Payload } from '../transport/seam.js';
import { mergeHeaders } from './headers.js';

/**
 * Returns the headers, without `content-type` if the body's own type must replace it. Throws for a
 * multipart type without a boundary, which no server could parse.
 */
export function checkContentType(
  headers: Outgoing['headers'],
  body: Payload,
  call: SharedOptions,
): Outgoing['headers'] {
  const type = headers['content-type'];
  if (type === undefined) return headers;
  if (typeof body !== 'string' && contradicts(body, type, call))
    return Object.fromEntries(Object.entries(headers).filter(([name]) => name !== 'content-type'));
  if (/^multipart\/(?!.*boundary=)/i.test(type))
    throw new TypeError('The multipart content type lacks its boundary: send a FormData');
  return headers;
}

function contradicts(body: object, type: string, call: SharedOptions): boolean {
  const tag = tagOf(body);
  // Only the form knows its boundary.
  if (tag === 'FormData') return true;
  if (!isJsonType(type)) return false;
  if (tag === 'URLSearchParams') return true;
  // A file's own type overrides a JSON type set on the client, but not a type set on the call.
  const isOtherFile = body instanceof Blob && body.type !== '' && !isJsonType(body.type);
  return isOtherFile && mergeHeaders(call.headers)['content-type'] === undefined;
}
