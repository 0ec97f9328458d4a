import { hostProcess } from '../../support/host-process.js';
import { chunksOf, type Chunks, type Stream } from '../../support/streams.js';
import type { Attempt } from '../attempt.js';
import { RequestError } from '../errors/request-error.js';
import { Upload } from '../request/upload.js';
import { pageUrl } from '../request/url.js';
import { codingsOf, unsupportedEncoding } from './content-encoding.js';
import type { FetchInit } from './fetch-init.js';
import { fetchInBrowser, fetchOnServer } from './fetch-upload.js';
import type { Incoming, Outgoing } from './seam.js';

/** The lists of encodings that `fetch` decompresses. It passes any other body on unchanged. */
const FETCH_ENCODINGS = /^(\s*((x-)?gzip|deflate|br|zstd|dc[bz])\s*(,|$))+$/i;

/** The versions of the undici inside Node whose `fetch` cannot decompress zstd. */
const UNDICI_WITHOUT_ZSTD = /^([56]|7\.(\d|10))\./;

/** The default transport. */
export async function sendByFetch(outgoing: Outgoing, attempt: Attempt): Promise<Incoming> {
  const { method, url, headers, body, report } = outgoing;
  const { client, options } = attempt;
  const { fetch = globalThis.fetch } = client;
  // Of the platforms' own `fetch` functions, only Bun's sends this header. The others drop it.
  if (
    headers.host &&
    headers.host !== new URL(url).host &&
    !client.fetch &&
    !('Bun' in globalThis)
  ) {
    attempt.fail(new RequestError('fetch cannot send a host header: use the undici transport'));
    attempt.throwIfOver();
  }
  const controller = new AbortController();
  attempt.own(() => {
    if (attempt.failure) controller.abort(attempt.reason);
  });

  const isInBrowser = pageUrl() !== undefined;
  const init: FetchInit = {
    ...client.init,
    ...options.init,
    method,
    headers,
    // Cast: an `Upload` is replaced below.
    body: (body ?? null) as BodyInit | null,
    // The signal goes here and not on a `Request`, from which garbage collection would detach it.
    signal: controller.signal,
    // A browser hides redirects from scripts. On a server, `followRedirects` follows them.
    redirect: isInBrowser && !attempt.keepsRedirects ? 'follow' : 'manual',
    duplex: 'half',
  };
  const upload = isInBrowser ? fetchInBrowser : fetchOnServer;
  const response = await (report || body instanceof Upload
    ? upload(outgoing, init, attempt)
    : fetch(url, init));
  return new FetchResponse(response, response.url || url, !client.fetch);
}

export class FetchResponse implements Incoming {
  readonly status: number;
  /** The body's reader, or `undefined` once the body has been read to its end. */
  private chunks: Chunks | undefined;
  private hasBytes = false;

  constructor(
    private readonly response: Response,
    readonly url: string,
    private readonly isFromPlatform = false,
  ) {
    this.status = response.status;
    // eslint-disable-next-line @typescript-eslint/no-useless-default-assignment -- a polyfill has no `body` at all
    const { body = bodyAsOneChunk(response) }: { body?: Stream | null } = response;
    this.chunks = body ? chunksOf(body) : undefined;
  }

  header(name: string): string | null {
    return this.response.headers.get(name);
  }

  headers(): Headers {
    return this.response.headers;
  }

  async read(): Promise<Uint8Array | undefined> {
    const bytes = await this.chunks?.read();
    if (!bytes) this.chunks = undefined;
    else if (!this.hasBytes) this.checkDecompressed(bytes);
    return bytes;
  }

  close(): void {
    this.chunks?.close();
  }

  /** Throws if `fetch` has left the body compressed, given the body's first bytes. */
  private checkDecompressed(start: Uint8Array): void {
    this.hasBytes = true;
    const encoding = this.header('content-encoding');
    if (!encoding || codingsOf(encoding).length === 0) return;
    if (!FETCH_ENCODINGS.test(encoding)) throw unsupportedEncoding(encoding);
    if (!/zstd/i.test(encoding)) return;
    // Only some versions of `fetch` have zstd. A body that they leave starts with its magic number.
    const undici = hostProcess().versions?.undici ?? '';
    const lacksZstd = this.isFromPlatform && UNDICI_WITHOUT_ZSTD.test(undici);
    if (lacksZstd || start.subarray(0, 4).join() === '40,181,47,253')
      throw unsupportedEncoding(encoding);
  }
}

async function* bodyAsOneChunk(response: Response): AsyncGenerator<Uint8Array> {
  yield new Uint8Array(await response.arrayBuffer());
}
