import type { AnyResult } from '../../core/index.js';
import { tryInternal, err, lift, ok } from '../../core/internal.js';
import type { Bytes } from '../../support/bytes.js';
import { ignore } from '../../support/ignore.js';
import { isJsonType } from '../../support/media-types.js';
import type { Decoder, Decoding, JsonCodec } from '../options.js';
import type { Incoming } from '../transport/seam.js';

/** A decoder that looks at a response's head first, so that a live stream is not waited for. */
export interface WaryDecoder extends Decoder {
  /** An error refuses the response, and `'stream'` gives its bytes in place of a decoded body. */
  byHead?: (status: number, type: string | null) => Error | 'stream' | undefined;
}

/** By their first two bytes. */
const BYTE_ORDER_MARKS = /* @__PURE__ */ new Map([
  [0xfffe, 'utf-16le'],
  [0xfeff, 'utf-16be'],
  [0xefbb, 'utf-8'],
]);

/** Made once, since that takes as long as decoding a small body. */
let utf8: TextDecoder | undefined;

/**
 * A body as text. A byte-order mark says most, then the declared charset; else it is UTF-8. JSON that
 * is valid UTF-8 is that, since servers add a default charset to any type.
 */
export function decodeText(bytes: Uint8Array, type: string | null, isJson = false): string {
  const marked = BYTE_ORDER_MARKS.get((bytes[0] ?? 0) * 256 + (bytes[1] ?? 0));
  const charset = marked ?? /charset="?([\w-]+)/i.exec(type ?? '')?.[1];
  if (!charset || /^utf-?8$/i.test(charset)) return (utf8 ??= new TextDecoder()).decode(bytes);

  // UTF-16 can be valid UTF-8 too, but no JSON text has a zero byte in UTF-8.
  if ((isJson || isJsonType(type ?? '')) && !bytes.includes(0)) {
    const text = tryInternal(() => new TextDecoder('utf-8', { fatal: true }).decode(bytes), ignore);
    if (text.isOk) return text.value;
  }
  // An unknown charset throws.
  const decoder = tryInternal(() => new TextDecoder(charset), ignore).value ?? new TextDecoder();
  // In one go, Node 20 reads windows-1252 as Latin-1.
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}

/** Decodes a whole body in one of the ready-made ways. What the parser throws is the error. */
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

/** Gives a whole body to a user's decoder. What that throws is the error. */
export async function decodeWith(
  decoder: Decoder,
  bytes: Bytes,
  response: Incoming,
): Promise<AnyResult> {
  // The constructor refuses a status over 599.
  const init = { status: Math.min(response.status, 599), headers: response.headers() };
  try {
    return lift(await decoder(new Response(bytes.length > 0 ? bytes : null, init)), 'Result');
  } catch (thrown) {
    return err(thrown);
  }
}
