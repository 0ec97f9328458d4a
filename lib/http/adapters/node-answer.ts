import type { Chunks } from '../../support/streams.js';
import type { Host } from '../mapping/host.js';
import { ANSWERED, Data, isChunks, type Reply } from '../mapping/reply.js';
import { report } from '../mapping/report.js';
import { replyToBug } from '../mapping/respond.js';
import type { ResponseOptions } from '../options.js';
import {
  abandon,
  alreadySent,
  bytesOf,
  clientGone,
  dropBody,
  statesLength,
  statusSetOn,
} from './delivery.js';
import {
  restoreHeaders,
  textOf,
  writeHeaders,
  type Earlier,
  type HeaderStore,
} from './header-store.js';
import type { NodeResponseLike } from './node.js';
import { begin, pump, type Outlet } from './streaming.js';

type NodeResponse = NodeResponseLike & HeaderStore & Outlet;

/** What Express adds to it. */
interface ExpressResponse {
  json(value: unknown): unknown;
  send(body: Uint8Array): unknown;
}

/** One answer through Node's response, and through Express's methods where it has them. */
export class NodeAnswer implements Host {
  readonly request: unknown;
  readonly serialises: boolean;
  private readonly response: NodeResponse;
  private readonly express: ExpressResponse | undefined;

  constructor(
    response: NodeResponseLike,
    private readonly options: ResponseOptions<never>,
  ) {
    // Cast: the public type lists only enough members to tell Node's response.
    this.response = response as NodeResponse;
    this.express = isExpress(response) ? response : undefined;
    this.request = response.req;
    this.serialises = this.express !== undefined;
  }

  status(): number | undefined {
    return statusSetOn(this.response);
  }

  header(name: string): string | undefined {
    return textOf(this.response.getHeader(name));
  }

  isAnswered(value: unknown): boolean {
    return value === this.response || (value === undefined && this.response.writableEnded);
  }

  /** Sets a reply's headers, and leaves the sending to the framework. */
  prepare(reply: Reply): void {
    if (!this.response.headersSent) writeHeaders(reply, this.response);
  }

  /** Writes a reply, or else tells `onError` why not. */
  async deliver(reply: Reply): Promise<void> {
    const { response } = this;
    if (reply === ANSWERED) return;
    try {
      if (response.headersSent) throw alreadySent(reply);
      if (response.destroyed) report(clientGone(reply), this.options, this);
      // Even to a client that has left, because middleware such as a session store waits for `end`.
      await this.write(reply);
    } catch (error) {
      report(error, this.options, this);
      abandon(response);
    } finally {
      dropBody(reply);
    }
  }

  private async write(reply: Reply): Promise<void> {
    const { response } = this;
    const { body } = reply;
    let replaced: Earlier = [];
    try {
      const isStreamed = isChunks(body) && response.req.method !== 'HEAD' && !response.destroyed;
      const chunks = isStreamed ? await this.begin(body, reply) : undefined;
      response.statusCode = reply.status;
      replaced = writeHeaders(reply, response);
      if (body instanceof Data) this.express?.json(body.value);
      else if (isChunks(body)) await this.stream(chunks, reply.length);
      else this.end(body, reply);
    } catch (error) {
      if (response.headersSent || reply.isFailure) throw error;
      restoreHeaders(replaced, response);
      await this.write(replyToBug(error, this.options, this));
    }
  }

  private async begin(source: Chunks, reply: Reply): Promise<Chunks> {
    const chunks = await begin(source, this.response);
    if (this.response.destroyed) report(clientGone(reply), this.options, this);
    return chunks;
  }

  private async stream(chunks: Chunks | undefined, length: number | undefined): Promise<void> {
    if (length !== undefined) this.response.setHeader('content-length', length);
    if (chunks) await pump(chunks, this.response);
    else this.response.end();
  }

  private end(body: string | Uint8Array | undefined, { status, isFailure }: Reply): void {
    const { response, express } = this;
    const bytes = bytesOf(body);
    if (statesLength(status)) response.setHeader('content-length', bytes.length);
    else response.removeHeader('content-length');

    // `send` adds the ETag, and answers 304 to a request that has it.
    if (express && body !== undefined && !isFailure) express.send(bufferOf(bytes));
    else if (body === undefined || response.req.method === 'HEAD') response.end();
    else response.end(bytes);
  }
}

function isExpress(response: object): response is ExpressResponse {
  return 'app' in response && 'json' in response && 'send' in response;
}

/** Express 4 sends any other bytes as JSON. Where Express runs, there is a `Buffer`. */
function bufferOf({ buffer, byteOffset, byteLength }: Uint8Array): Uint8Array {
  return globalThis.Buffer.from(buffer, byteOffset, byteLength);
}
