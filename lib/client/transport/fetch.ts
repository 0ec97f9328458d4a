import { chunksOf, type Chunks, type Stream } from '../../support/streams.js';
import type { Attempt } from '../attempt.js';
import { Upload } from '../request/upload.js';
import { pageUrl } from '../request/url.js';
import type { FetchInit } from './fetch-init.js';
import { fetchInBrowser, fetchOnServer } from './fetch-upload.js';
import type { Incoming, Outgoing } from './seam.js';

/** The default transport. */
export async function sendByFetch(outgoing: Outgoing, attempt: Attempt): Promise<Incoming> {
  const { method, url, headers, body, report } = outgoing;
  const { client, options } = attempt;
  const { fetch = globalThis.fetch } = client;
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
  return new FetchResponse(response, response.url || url);
}

class FetchResponse implements Incoming {
  readonly status: number;
  /** The body's reader, or `undefined` once the body has been read to its end. */
  private chunks: Chunks | undefined;

  constructor(
    private readonly response: Response,
    readonly url: string,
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
    return bytes;
  }

  close(): void {
    this.chunks?.close();
  }
}

async function* bodyAsOneChunk(response: Response): AsyncGenerator<Uint8Array> {
  yield new Uint8Array(await response.arrayBuffer());
}
