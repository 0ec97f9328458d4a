import type { AnyResult } from '../../core/index.js';
import { tryInternal, err, lift, ok } from '../../core/internal.js';
import type { Bytes } from '../../support/bytes.js';
import { ignore } from '../../support/ignore.js';
import { isJsonType } from '../../support/media-types.js';
import type { Decoder, Decoding, JsonCodec } from '../options.js';
import type { Incoming } from '../transport/seam.js';

/** A decoder that checks the status and content type first, so that no endless body is awaited. */
export interface HeadAwareDecoder extends Decoder {
  /**
   * Returns an error to reject the response, `'stream'` or `'bytes'` to return the body so, or
   * `undefined` to decode the body.
   */
  checkHead?: (status: number, type: string | null) => Error | 'stream' | 'bytes' | undefined;
}

/** The charset for each byte-order mark, keyed by the mark's first two bytes. */
const BYTE_ORDER_MARKS = /* @__PURE__ */ new Map([
  [0xfffe, 'utf-16le'],
  [0xfeff, 'utf-16be'],
  [0xefbb, 'utf-8'],
]);

/** This decoder is reused, because creating one takes as long as decoding a small body. */
let utf8: TextDecoder | undefined;

/**
 * Decodes a body as text. The charset comes from a byte-order mark, or else from the content type,
 * or else is UTF-8. JSON that is valid UTF-8 is read as UTF-8 whatever the content type says,
 * because servers add a default charset to every type.
 */
export function decodeText(bytes: Uint8Array, type: string | null, isJson = false): string {
  const bomCharset = BYTE_ORDER_MARKS.get((bytes[0] ?? 0) * 256 + (bytes[1] ?? 0));
  const charset = bomCharset ?? /charset="?([\w-]+)/i.exec(type ?? '')?.[1];
  if (!charset || /^utf-?8$/i.test(charset)) return (utf8 ??= new TextDecoder()).decode(bytes);

  // UTF-16 can be valid UTF-8 too, but no JSON text has a zero byte in UTF-8.
  if ((isJson || isJsonType(type ?? '')) && !bytes.includes(0)) {
    const text = tryInternal(() => new TextDecoder('utf-8', { fatal: true }).decode(bytes), ignore);
    if (text.isOk) return text.value;
  }
  // The constructor throws for an unknown charset.
  const decoder = tryInternal(() => new TextDecoder(charset), ignore).value ?? new TextDecoder();
  // Without `stream`, Node 20 decodes windows-1252 as Latin-1.
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}

/** Decodes a complete body with a built-in decoding. If the parser throws, returns an Err. */
export function decode(
  bytes: Bytes,
  type: string | null,
  as: Decoding,
  json: JsonCodec = JSON,
): AnyResult {
  try {
    if (as === 'bytes') return ok(bytes.length === bytes.buffer.byteLength ? bytes : bytes.slice());
    if (as === 'blob') return ok(new Blob([bytes], { type: type ?? '' }));
    const text = decodeText(bytes, type, as === 'json');
    if (as === 'text') return ok(text);
    return ok(text === '' ? undefined : json.parse(text));
  } catch (thrown) {
    return err(thrown);
  }
}

/** Decodes a complete body with a user's decoder. If the decoder throws, returns an Err. */
export async function decodeWith(
  decoder: Decoder,
  bytes: Bytes,
  response: Incoming,
): Promise<AnyResult> {
  // The `Response` constructor throws for a status over 599.
  const init = { status: Math.min(response.status, 599), headers: response.headers() };
  try {
    return lift(await decoder(new Response(bytes.length > 0 ? bytes : null, init)), 'Result');
  } catch (thrown) {
    return err(thrown);
  }
}
