import type { Chunks } from '../../support/streams.js';
import type { Host } from '../mapping/host.js';
import { ANSWERED, Data, isChunks, type Reply } from '../mapping/reply.js';
import { report } from '../mapping/report.js';
import { replyToBug } from '../mapping/respond.js';
import type { ResponseOptions } from '../options.js';
import { abandon, alreadySent, clientGone, dropBody, statusSetOn } from './delivery.js';
import {
  serialise,
  serialiseOnce,
  serialiserOf,
  type SerialisingReply,
} from './fastify-serialiser.js';
import type { FastifyReplyLike } from './fastify.js';
import {
  restoreHeaders,
  textOf,
  writeHeaders,
  type Earlier,
  type HeaderStore,
  type HeaderValue,
} from './header-store.js';
import { begin, webStream, type Outlet } from './streaming.js';

/** A reply as it is at run time; a route's generics narrow the parameters of its methods. */
interface FastifyReply extends SerialisingReply, Omit<HeaderStore, 'setHeader'> {
  readonly raw: FastifyReplyLike['raw'] & Outlet & { readonly statusCode: number };
  readonly request: { readonly method: string };
  readonly sent: boolean;
  code(status: number): unknown;
  getHeader(name: string): HeaderValue | undefined;
  header(name: string, value: string | string[]): unknown;
  send(body: unknown): unknown;
  then(onFinished: () => void, onFailed: (error: unknown) => void): void;
}

/** One answer through Fastify's reply, and so through the app's hooks and schemas. */
export class FastifyAnswer implements Host, HeaderStore {
  readonly request: unknown;
  readonly serialises = true;
  private readonly target: FastifyReply;

  constructor(
    reply: FastifyReplyLike,
    private readonly options: ResponseOptions<never>,
  ) {
    // Cast: every reply has these methods; only their declared parameters differ by route.
    this.target = reply as unknown as FastifyReply;
    this.request = reply.request;
  }

  status(): number | undefined {
    return statusSetOn(this.target.raw);
  }

  header(name: string): string | undefined {
    return textOf(this.getHeader(name));
  }

  /** A reply is a thenable, so an async step that returns it gives `undefined` once it is sent. */
  isAnswered(value: unknown): boolean {
    const { target } = this;
    return (
      value === target || value === target.raw || (value === undefined && target.raw.writableEnded)
    );
  }

  getHeaders(): Record<string, HeaderValue | undefined> {
    return this.target.getHeaders();
  }

  getHeader(name: string): HeaderValue | undefined {
    return this.target.getHeader(name);
  }

  setHeader(name: string, value: string | string[]): void {
    // Fastify would add to the cookies that it holds, which are among these already.
    if (name === 'set-cookie') this.removeHeader(name);
    this.target.header(name, value);
  }

  removeHeader(name: string): void {
    this.target.removeHeader(name);
  }

  /** Sets a reply's headers, and leaves the sending to the framework. */
  prepare(reply: Reply): void {
    if (!this.target.raw.headersSent) writeHeaders(reply, this);
  }

  /** Sends a reply, or else tells `onError` why not. It gives a promise while that is under way. */
  deliver(reply: Reply): Promise<void> | undefined {
    const { raw, request, sent } = this.target;
    const { body } = reply;
    if (reply === ANSWERED) return this.untilSent();
    if (!isChunks(body) || sent || raw.destroyed || request.method === 'HEAD')
      return this.send(reply);
    return begin(body, raw).then(
      (chunks) => this.send({ ...reply, body: chunks }),
      (error: unknown) => this.send(replyToBug(error, this.options, this)),
    );
  }

  private send(reply: Reply): Promise<void> | undefined {
    const { raw, sent } = this.target;
    try {
      if (sent || raw.headersSent) throw alreadySent(reply);
      if (raw.destroyed) {
        report(clientGone(reply), this.options, this);
        dropBody(reply);
      }
      this.write(reply);
    } catch (error) {
      report(error, this.options, this);
      dropBody(reply);
      // A hijacked reply counts as sent, and is its new owner's to finish.
      if (!sent) abandon(raw);
      return undefined;
    }
    return this.untilSent();
  }

  private write(reply: Reply): void {
    const { target } = this;
    const { body } = reply;
    if (body instanceof Data) {
      // Fastify takes text for a finished body, and would send it unquoted.
      if (typeof body.value === 'string')
        this.write({ ...reply, body: JSON.stringify(body.value) });
      else this.writeData(body, reply);
      return;
    }
    this.writeHead(reply);
    // With a serialiser, Fastify leaves both the text and its content type as they are.
    if (typeof body === 'string') serialiseOnce(target, () => body);
    target.send(isChunks(body) ? this.streamOf(body, reply.length) : body);
  }

  private writeHead(reply: Reply): Earlier {
    this.target.code(reply.status);
    return writeHeaders(reply, this);
  }

  private writeData({ value }: Data, reply: Reply): void {
    const { target } = this;
    // A serialiser of the reply's own, as for MessagePack, comes with its type.
    const ownType = serialiserOf(target) && this.header('content-type');
    const replaced = this.writeHead(reply);
    if (ownType) this.setHeader('content-type', ownType);

    serialiseOnce(target, (payload, own) => {
      try {
        const written = own ? own(payload) : serialise(target, payload);
        if (written === undefined) throw new TypeError('The value to send has no JSON');
        return written;
      } catch (error) {
        const failure = replyToBug(error, this.options, this);
        restoreHeaders(replaced, this);
        this.writeHead(failure);
        return failure.body;
      }
    });
    target.send(value);
  }

  private streamOf(chunks: Chunks, length: number | undefined): ReadableStream<Uint8Array> {
    if (length !== undefined) this.setHeader('content-length', String(length));
    // Not every way for Fastify to drop a stream, as on HEAD, cancels it.
    this.target.raw.on('close', () => {
      chunks.close();
    });
    return webStream(chunks, (error) => {
      report(error, this.options, this);
    });
  }

  /** If the route's promise settled while a hook or a stream is at work, Fastify would send again. */
  private untilSent(): Promise<void> | undefined {
    const { raw } = this.target;
    if (raw.writableEnded || raw.destroyed) return undefined;
    return new Promise((resolve) => {
      raw.on('close', resolve);
      this.target.then(resolve, (error) => {
        report(error, this.options, this);
        resolve();
      });
    });
  }
}
