import { Exchange } from '../mapping/exchange.js';
import { isChunks, SENT_BY_HANDLER, type Reply } from '../mapping/reply.js';
import { replyToUnhandled, respond } from '../mapping/respond.js';
import type { ResponseOptions } from '../options.js';
import type { NodeResponseLike } from './node.js';

/**
 * An exchange that sends its response. It decides what happens when the response was already sent,
 * when the client has disconnected, and when writing fails. A subclass for each framework does the
 * writing, and `Sent` is what that framework expects a route to return.
 */
export abstract class ServerExchange<Sent, Incoming = unknown> extends Exchange<Incoming> {
  /** Node's response, on the platforms that have one. */
  declare readonly raw: NodeResponseLike | undefined;

  constructor(options: ResponseOptions<never>, request: Incoming, raw?: NodeResponseLike) {
    super(options, request);
    this.raw = raw;
  }

  /** Runs a route's handler, and sends its outcome. */
  run(handler: () => unknown): Sent | Promise<Awaited<Sent>> {
    return respond(handler, this, (reply) => this.send(reply));
  }

  /** Sends what reached the framework's error handler. */
  sendUnhandled(thrown: unknown): Sent {
    return this.send(replyToUnhandled(thrown, this));
  }

  override presetStatus(): number | undefined {
    const { raw } = this;
    // The default of 200 is on the prototype, so an own property was set on purpose.
    const isSet = raw && (raw.statusCode !== 200 || Object.hasOwn(raw, 'statusCode'));
    return isSet ? raw.statusCode : undefined;
  }

  protected send(reply: Reply): Sent {
    if (reply === SENT_BY_HANDLER) return this.skipWriting();
    if (this.isHandedOver() || this.raw?.headersSent) {
      const message = `The ${reply.status} response was not sent: the headers had already gone out.`;
      return this.abandon(reply, new Error(message));
    }
    this.checkClient(reply);
    // Write even if the client is gone, because middleware such as a session store waits for `end`.
    return this.write(reply);
  }

  /** If the client has disconnected, reports that and closes the stream that nobody will read. */
  protected checkClient(reply: Reply): void {
    if (!this.isClientGone()) return;
    const message = `The ${reply.status} response was not delivered: the client had gone away.`;
    this.report(new Error(message));
    closeBody(reply);
  }

  /**
   * Reports why a reply cannot be sent. An unfinished response is cut off, so that the client
   * neither waits for the rest nor mistakes it for complete.
   */
  protected abandon(reply: Reply, error: unknown): Sent {
    this.report(error);
    closeBody(reply);
    if (!this.isHandedOver() && !this.raw?.writableEnded) this.raw?.destroy();
    return this.skipWriting();
  }

  protected isClientGone(): boolean {
    return this.raw?.destroyed === true;
  }

  /** Whether the framework has given up the response, so that it is no longer ours to end. */
  protected isHandedOver(): boolean {
    return false;
  }

  /** Writes a reply through the framework. */
  protected abstract write(reply: Reply): Sent;

  /** Returns what tells the framework to write nothing more. Without `raw`, it is never called. */
  protected skipWriting(): Sent {
    // Cast: a subclass that has `raw` overrides this method, unless its `Sent` allows `undefined`.
    return undefined as Sent;
  }
}

/** Closes the stream of a reply, if its body is one. */
export function closeBody({ body }: Reply): void {
  if (isChunks(body)) body.close();
}
