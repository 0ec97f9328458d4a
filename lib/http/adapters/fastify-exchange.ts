import { ignore } from '../../support/ignore.js';
import type { Chunks } from '../../support/streams.js';
import { isChunks, Payload, SENT_BY_HANDLER, type Reply } from '../mapping/reply.js';
import { replyToBug } from '../mapping/respond.js';
import type { ResponseOptions } from '../options.js';
import {
  serialise,
  serialiseOnce,
  serialiserOf,
  type SerialisingReply,
} from './fastify-serialiser.js';
import type { FastifyReplyLike } from './fastify.js';
import { writeHeaders, type HeaderStore, type HeaderValue } from './header-store.js';
import type { NodeResponseLike } from './node.js';
import { ServerExchange } from './server-exchange.js';
import { awaitFirstChunk, webStream, type WritableResponse } from './streaming.js';

/** Fastify's reply as it is at run time. A route's generics narrow the parameters of its methods. */
interface FastifyReply extends SerialisingReply, Omit<HeaderStore, 'setHeader'> {
  readonly raw: NodeResponseLike & WritableResponse;
  readonly request: { readonly method: string };
  readonly sent: boolean;
  code(status: number): unknown;
  header(name: string, value: string | string[]): unknown;
  send(body: unknown): unknown;
  then(onFinished: () => void, onFailed: (error: unknown) => void): void;
}

/** Sends through Fastify's reply, and so through the app's hooks and schemas. */
export class FastifyExchange extends ServerExchange<Promise<void> | undefined> {
  declare readonly raw: FastifyReply['raw'];
  private readonly target: FastifyReply;

  constructor(options: ResponseOptions<never>, reply: FastifyReplyLike) {
    // Cast: every reply has these methods; only their declared parameters differ by route.
    const target = reply as unknown as FastifyReply;
    super(options, target.request, target.raw);
    this.target = target;
  }

  override serialisesJson(): boolean {
    return true;
  }

  override presetHeader(name: string): string | undefined {
    return this.target.getHeader(name)?.toString();
  }

  override isSentByHandler(value: unknown): boolean {
    const { target, raw } = this;
    // Fastify's reply is a thenable, so an async step that returns it resolves to `undefined`.
    return value === target || value === raw || (value === undefined && raw.writableEnded);
  }

  // These four methods make the exchange a `HeaderStore`.
  getHeaders(): Record<string, HeaderValue | undefined> {
    return this.target.getHeaders();
  }

  getHeader(name: string): HeaderValue | undefined {
    return this.target.getHeader(name);
  }

  setHeader(name: string, value: string | string[]): void {
    // Fastify appends cookies to those that it holds, which `value` includes already.
    if (name === 'set-cookie') this.removeHeader(name);
    this.target.header(name, value);
  }

  removeHeader(name: string): void {
    this.target.removeHeader(name);
  }

  /** `sent` is also true for a hijacked reply, which the code that hijacked it must finish. */
  protected override isHandedOver(): boolean {
    return this.target.sent;
  }

  protected override send(reply: Reply): Promise<void> | undefined {
    if (reply === SENT_BY_HANDLER) return this.untilSent();
    const { body } = reply;
    const { target, raw } = this;
    if (!isChunks(body) || target.sent || raw.destroyed || target.request.method === 'HEAD')
      return super.send(reply);
    return awaitFirstChunk(body, raw).then(
      (chunks) => super.send({ ...reply, body: chunks }),
      (error: unknown) => super.send(replyToBug(error, this)),
    );
  }

  protected write(reply: Reply): Promise<void> | undefined {
    const { body } = reply;
    try {
      if (!(body instanceof Payload)) this.writeContent(body, reply);
      // Fastify treats a string as a finished body, and would send it unquoted.
      else if (typeof body.value === 'string') this.writeContent(JSON.stringify(body.value), reply);
      else this.writePayload(body, reply);
    } catch (error) {
      return this.abandon(reply, error);
    }
    return this.untilSent();
  }

  private writeHead(reply: Reply): () => void {
    this.target.code(reply.status);
    return writeHeaders(reply, this);
  }

  private writeContent(body: Reply['body'], reply: Reply): void {
    this.writeHead(reply);
    // With a serialiser, Fastify leaves both the text and its content type as they are.
    if (typeof body === 'string') serialiseOnce(this.target, () => body);
    this.target.send(isChunks(body) ? this.streamOf(body, reply.length) : body);
  }

  private writePayload({ value }: Payload, reply: Reply): void {
    const { target } = this;
    // A custom serialiser, such as one for MessagePack, keeps the content type that was set with it.
    const customType = serialiserOf(target) && this.presetHeader('content-type');
    const restoreHeaders = this.writeHead(reply);
    if (customType) target.header('content-type', customType);

    serialiseOnce(target, (payload, custom) => {
      try {
        const written = custom ? custom(payload) : serialise(target, payload);
        if (written === undefined) throw new TypeError('The value to send has no JSON');
        return written;
      } catch (error) {
        const failure = replyToBug(error, this);
        restoreHeaders();
        this.writeHead(failure);
        return failure.body;
      }
    });
    target.send(value);
  }

  private streamOf(chunks: Chunks, length: number | undefined): ReadableStream<Uint8Array> {
    if (length !== undefined) this.target.header('content-length', String(length));
    // Fastify does not always cancel a stream that it drops, for example on HEAD.
    this.raw.on('close', () => {
      chunks.close();
    });
    const stream = webStream(chunks, this);
    // On HEAD, Fastify 4 recognises a stream only by these methods of Node's, and throws without them.
    const isHead = this.target.request.method === 'HEAD';
    return isHead ? Object.assign(stream, { on: ignore, resume: ignore }) : stream;
  }

  /** Fastify would send again if the route's promise settled before a hook or a stream is done. */
  private untilSent(): Promise<void> | undefined {
    const { raw } = this;
    if (raw.writableEnded || raw.destroyed) return undefined;
    return new Promise((resolve) => {
      raw.on('close', resolve);
      this.target.then(resolve, (error) => {
        this.report(error);
        resolve();
      });
    });
  }
}
