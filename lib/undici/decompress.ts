import { pipeline, type Transform } from 'node:stream';
import {
  constants,
  createBrotliDecompress,
  createGunzip,
  createInflate,
  createInflateRaw,
} from 'node:zlib';
import { ignore } from '../support/ignore.js';

type Source = AsyncIterable<Uint8Array>;
type Decompressor = (firstByte: number) => Transform;

/** The same limit as in `fetch`. */
const MAX_CODINGS = 5;

// Like `fetch` and browsers, these options tolerate a missing trailer in a complete response.
const ZLIB = { finishFlush: constants.Z_SYNC_FLUSH };
const BROTLI = { finishFlush: constants.BROTLI_OPERATION_FLUSH };

const DECOMPRESSORS = /* @__PURE__ */ new Map<string, Decompressor>([
  ['gzip', () => createGunzip(ZLIB)],
  ['x-gzip', () => createGunzip(ZLIB)],
  // Some servers leave out the zlib header, whose low four bits are 8.
  [
    'deflate',
    (firstByte) => ((firstByte & 15) === 8 ? createInflate(ZLIB) : createInflateRaw(ZLIB)),
  ],
  ['br', () => createBrotliDecompress(BROTLI)],
]);

/** Decompresses a body. If any `Content-Encoding` is unknown, the body is returned unchanged. */
export function decompressed(body: Source, encoding: string | null): Source {
  if (!encoding) return body;
  const steps = encoding.split(',').map((coding) => DECOMPRESSORS.get(coding.trim().toLowerCase()));
  if (steps.length > MAX_CODINGS) throw new Error('The response has too many content encodings');
  return steps.every((step) => step !== undefined) ? steps.reduceRight(decompressStep, body) : body;
}

async function* decompressStep(source: Source, create: Decompressor): Source {
  const chunks = source[Symbol.asyncIterator]();
  const first = await chunks.next();
  if (first.done) return;
  const output = create(first.value[0] ?? 0);
  output.write(first.value);
  // An error in the source or the decompressor is thrown when the output is read.
  yield* pipeline({ [Symbol.asyncIterator]: () => chunks }, output, ignore);
}
