import type { AnyResult } from '../../core/index.js';
import { caught, err, lift, ok } from '../../core/internal.js';
import { ignore } from '../../support/ignore.js';
import type { Decoder, Decoding, JsonCodec } from '../options.js';
import type { Bytes } from './read-body.js';

/** By their first two bytes. */
const BYTE_ORDER_MARKS = /* @__PURE__ */ new Map([
  [0xfffe, 'utf-16le'],
  [0xfeff, 'utf-16be'],
  [0xefbb, 'utf-8'],
]);

/** A body as text. A byte-order mark says most, then the declared charset; else it is UTF-8. */
export function decodeText(bytes: Bytes, { headers }: Response): string {
  const marked = BYTE_ORDER_MARKS.get((bytes[0] ?? 0) * 256 + (bytes[1] ?? 0));
  const charset = marked ?? /charset="?([\w-]+)/i.exec(headers.get('content-type') ?? '')?.[1];
  // An unknown charset throws.
  const decoder = caught(() => new TextDecoder(charset), ignore).value ?? new TextDecoder();
  if (decoder.encoding === 'utf-8') return decoder.decode(bytes);
  // In one go, Node 20 reads windows-1252 as Latin-1.
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}

/** Decodes a whole body. What a parser or decoder throws is the error. */
export async function decode(
  bytes: Bytes,
  response: Response,
  as: Decoding | Decoder,
  json: JsonCodec = JSON,
): Promise<AnyResult> {
  try {
    return typeof as === 'function'
      ? lift(await as(withBody(response, bytes)), 'Result')
      : ok(decodeAs(bytes, response, as, json));
  } catch (thrown) {
    return err(thrown);
  }
}

function decodeAs(bytes: Bytes, response: Response, as: Decoding, json: JsonCodec): unknown {
  if (as === 'bytes') return bytes;
  if (as === 'blob') return new Blob([bytes], { type: response.headers.get('content-type') ?? '' });
  const text = decodeText(bytes, response);
  if (as === 'text') return text;
  return text === '' ? undefined : json.parse(text);
}

/** A response that can be read again. The constructor refuses a status over 599. */
function withBody({ status, headers }: Response, bytes: Bytes): Response {
  return new Response(bytes.length > 0 ? bytes : null, { status: Math.min(status, 599), headers });
}
