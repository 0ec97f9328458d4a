import type { Dispatcher } from 'undici';
import type { Incoming } from '../client/internal.js';
import { chunksOf, deferErrors, type Chunks } from '../support/streams.js';
import { decompressed } from './decompress.js';
import { rawValues, type RawHeaders } from './raw-headers.js';

const NON_ASCII = /[\x80-\uffff]/;

/** Presents a response from undici as `fetch` would. */
export class UndiciResponse implements Incoming {
  readonly status: number;
  private chunks: Chunks | undefined;
  private cachedHeaders: Headers | undefined;

  constructor(
    private readonly data: Dispatcher.ResponseData,
    private readonly rawHeaders: RawHeaders | undefined,
    readonly url: string,
  ) {
    this.status = data.statusCode;
    deferErrors(data.body);
  }

  header(name: string): string | null {
    return this.data.headers[name] === undefined ? null : this.valuesOf(name).join(', ');
  }

  headers(): Headers {
    if (this.cachedHeaders) return this.cachedHeaders;
    const headers = new Headers();
    for (const name of Object.keys(this.data.headers))
      for (const value of this.valuesOf(name)) headers.append(name, value);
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

  private valuesOf(name: string): string[] {
    const parsed = this.data.headers[name] ?? [];
    const values = Array.isArray(parsed) ? parsed : [parsed];
    if (!values.some((value) => NON_ASCII.test(value))) return values;
    return this.rawHeaders ? rawValues(this.rawHeaders, name) : values.map(latin1);
  }
}

/** Encodes a value that was decoded as UTF-8 again, because `Headers` accepts only Latin-1. */
function latin1(value: string): string {
  return /[\u0100-\uffff]/.test(value) ? Buffer.from(value).toString('latin1') : value;
}
