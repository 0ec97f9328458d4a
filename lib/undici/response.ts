import type { Dispatcher } from 'undici';
import type { Incoming } from '../client/internal.js';
import { chunksOf, deferErrors, type Chunks } from '../support/streams.js';
import { decompressed } from './decompress.js';

/** Presents a response from undici as `fetch` would. */
export class UndiciResponse implements Incoming {
  readonly status: number;
  private chunks: Chunks | undefined;
  private cachedHeaders: Headers | undefined;

  constructor(
    private readonly data: Dispatcher.ResponseData,
    readonly url: string,
  ) {
    this.status = data.statusCode;
    deferErrors(data.body);
  }

  header(name: string): string | null {
    const value = this.data.headers[name];
    return Array.isArray(value) ? value.join(', ') : (value ?? null);
  }

  headers(): Headers {
    if (this.cachedHeaders) return this.cachedHeaders;
    const headers = new Headers();
    for (const [name, values = []] of Object.entries(this.data.headers)) {
      for (const value of Array.isArray(values) ? values : [values])
        headers.append(name, latin1(value));
    }
    return (this.cachedHeaders = headers);
  }

  read(): Promise<Uint8Array | undefined> {
    this.chunks ??= chunksOf(decompressed(this.data.body, this.header('content-encoding')));
    return this.chunks.read();
  }

  close(): void {
    this.data.body.destroy();
    this.chunks?.close();
  }
}

/** Before version 7, undici decodes header values as UTF-8, but `Headers` accepts only Latin-1. */
function latin1(value: string): string {
  return /[\u0100-\uffff]/.test(value) ? Buffer.from(value).toString('latin1') : value;
}
