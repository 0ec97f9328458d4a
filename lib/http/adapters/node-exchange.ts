import type { Chunks } from '../../support/streams.js';
import { bytesOf, hasContentLength, isChunks, Payload, type Reply } from '../mapping/reply.js';
import { replyToBug } from '../mapping/respond.js';
import type { ResponseOptions } from '../options.js';
import { writeHeaders, type HeaderStore } from './header-store.js';
import type { NodeResponseLike } from './node.js';
import { closeBody, ServerExchange } from './server-exchange.js';
import { awaitFirstChunk, pump, type WritableResponse } from './streaming.js';

type NodeResponse = NodeResponseLike & Pick<HeaderStore, 'getHeaders'> & WritableResponse;

/** The methods that Express adds to Node's response. */
interface ExpressResponse {
  json(value: unknown): unknown;
  send(body: Uint8Array): unknown;
}

/** Sends through Node's response, and through Express's methods if the response has them. */
export class NodeExchange extends ServerExchange<Promise<void> | undefined> {
  /** The public type lists only enough members to identify Node's response. */
  declare readonly raw: NodeResponse;
  private readonly express: ExpressResponse | undefined;

  constructor(options: ResponseOptions<never>, response: NodeResponseLike) {
    super(options, response.req, response);
    this.express = isExpress(response) ? response : undefined;
  }

  override serialisesJson(): boolean {
    return this.express !== undefined;
  }

  override presetHeader(name: string): string | undefined {
    return this.raw.getHeader(name)?.toString();
  }

  override isSentByHandler(value: unknown): boolean {
    return value === this.raw || (value === undefined && this.raw.writableEnded);
  }

  protected async write(reply: Reply): Promise<void> {
    const { raw } = this;
    const { body } = reply;
    let restoreHeaders: (() => void) | undefined;
    try {
      const isStreamed = isChunks(body) && raw.req.method !== 'HEAD' && !raw.destroyed;
      const chunks = isStreamed ? await awaitFirstChunk(body, raw) : undefined;
      if (chunks) this.checkClient(reply);
      raw.statusCode = reply.status;
      restoreHeaders = writeHeaders(reply, raw);
      if (body instanceof Payload) this.express?.json(body.value);
      else if (isChunks(body)) await this.writeChunks(chunks, reply.length);
      else this.writeBytes(body, reply);
    } catch (error) {
      if (raw.headersSent || reply.isFailure) return await this.abandon(reply, error);
      restoreHeaders?.();
      await this.write(replyToBug(error, this));
    } finally {
      closeBody(reply);
    }
  }

  private async writeChunks(chunks: Chunks | undefined, length: number | undefined): Promise<void> {
    if (length !== undefined) this.raw.setHeader('content-length', length);
    if (chunks) await pump(chunks, this.raw);
    else this.raw.end();
  }

  private writeBytes(body: string | Uint8Array | undefined, { status, isFailure }: Reply): void {
    const { raw, express } = this;
    const bytes = bytesOf(body);
    if (hasContentLength(status)) raw.setHeader('content-length', bytes.length);
    else raw.removeHeader('content-length');

    // Express's `send` adds the ETag, and responds with 304 to a request that has it.
    if (express && body !== undefined && !isFailure) express.send(bufferOf(bytes));
    else if (body === undefined || raw.req.method === 'HEAD') raw.end();
    else raw.end(bytes);
  }
}

function isExpress(response: object): response is ExpressResponse {
  return 'app' in response && 'json' in response && 'send' in response;
}

/** Express 4 sends bytes as JSON unless they are a `Buffer`, which exists wherever Express runs. */
function bufferOf({ buffer, byteOffset, byteLength }: Uint8Array): Uint8Array {
  return globalThis.Buffer.from(buffer, byteOffset, byteLength);
}
