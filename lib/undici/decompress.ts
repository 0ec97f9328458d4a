import type { Transform } from 'node:stream';
import zlib, { type Zlib } from 'node:zlib';
import { badEncoding, codingsOf, unsupportedEncoding } from '../client/internal.js';
import { ignore } from '../support/ignore.js';

type Source = AsyncIterable<Uint8Array>;
type Engine = Transform & Zlib;

/** The same limit as in `fetch`. */
const MAX_CODINGS = 5;

/**
 * Four bytes that are written after a body, to learn whether its compressed data was complete. No
 * format takes them for the start of more data, and they are as long as a checksum.
 */
const PROBE = /* @__PURE__ */ Uint8Array.of(0, 1, 2, 3);

/** Decompresses a body. Reading it throws if it is not what its `Content-Encoding` says. */
export function decompressed(body: Source, encoding: string | null): Source {
  if (!encoding) return body;
  const codings = codingsOf(encoding);
  if (codings.length > MAX_CODINGS) throw badEncoding('The body has too many content encodings');
  return codings.reduceRight(decompressStep, body);
}

function createEngine(coding: string, [firstByte = 0]: Uint8Array): Engine {
  if (coding === 'gzip' || coding === 'x-gzip') return zlib.createGunzip();
  if (coding === 'br') return zlib.createBrotliDecompress();
  // Some servers leave out the zlib header, whose low four bits are 8.
  if (coding === 'deflate')
    return (firstByte & 15) === 8 ? zlib.createInflate() : zlib.createInflateRaw();
  // Cast: only newer versions of Node have zstd.
  const { createZstdDecompress } = zlib as { createZstdDecompress?: () => Engine };
  if (coding === 'zstd' && createZstdDecompress) return createZstdDecompress();
  throw unsupportedEncoding(coding);
}

async function* decompressStep(source: Source, coding: string): Source {
  let engine: Engine | undefined;
  try {
    for await (let chunk of source) {
      while (chunk.length > 0) {
        engine ??= createEngine(coding, chunk).on('error', ignore);
        chunk = chunk.subarray(yield* feed(engine, chunk));
        if (chunk.length === 0) break;
        // The compressed data has ended. As in `fetch`, the rest is ignored, but zstd has frames.
        if (coding !== 'zstd') return;
        engine.destroy();
        engine = undefined;
      }
    }
    if (engine && !(await isComplete(engine)))
      throw badEncoding(`The ${coding} data of the body is incomplete`);
  } finally {
    engine?.destroy();
  }
}

/** Yields the output for one chunk as it is read, and returns how many bytes the engine consumed. */
async function* feed(engine: Engine, chunk: Uint8Array): AsyncGenerator<Uint8Array, number> {
  const before = engine.bytesWritten;
  const write = { isDone: false, wake: ignore };
  const wake = (): void => {
    write.wake();
  };
  engine.on('readable', wake).on('error', wake);
  engine.write(chunk, () => {
    write.isDone = true;
    wake();
  });
  for (;;) {
    // Cast: the engine is not in object mode.
    const output = engine.read() as Uint8Array | null;
    if (output) yield output;
    else if (engine.errored) throw engine.errored;
    else if (write.isDone) break;
    else await new Promise<void>((resolve) => (write.wake = resolve));
  }
  engine.off('readable', wake).off('error', wake);
  return engine.bytesWritten - before;
}

/**
 * Whether the engine has seen the end of the compressed data. Ending the engine would not tell:
 * zstd accepts half a body, and zlib rejects a whole one that only lacks its checksum, which
 * `fetch` and browsers accept.
 */
async function isComplete(engine: Engine): Promise<boolean> {
  const hasStarted = engine.bytesWritten >= PROBE.length;
  try {
    // An engine that has finished consumes nothing and yields nothing.
    const { done, value } = await feed(engine, PROBE).next();
    return done === true && value === 0;
  } catch (thrown) {
    // The engine took the probe for zlib's checksum, or for the start of zstd's next frame.
    return hasStarted && /incorrect (data|length) check|Unknown frame desc/.test(String(thrown));
  }
}
