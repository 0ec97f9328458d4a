import { AbortedError } from '../../faults/index.js';
import { Exchange } from '../mapping/exchange.js';
import { isChunks, SENT_BY_HANDLER, type Reply } from '../mapping/reply.js';
import { replyToUnhandled, respond } from '../mapping/respond.js';
import type { ErrorRule } from '../mapping/unhandled-errors.js';
import type { ErrorContext, ResponseOptions } from '../options.js';
import { hasClientLeft, isCancellation } from './disconnect.js';
import type { NodeResponseLike } from './node.js';

/**
 * An exchange that sends its response. It decides what happens when the response was already sent,
 * when the client has disconnected, and when writing fails. A subclass for each framework does the
 * writing, and `Sent` is what that framework expects a route to return.
 */
export abstract class ServerExchange<Sent, Incoming = unknown> extends Exchange<Incoming> {
  /** Node's response, on the platforms that have one. */
  declare readonly raw: NodeResponseLike | undefined;
  /** Whether anything has been reported. A disconnect is reported only if nothing else was. */
  declare private hasReported: true | undefined;

  constructor(options: ResponseOptions<never>, request: Incoming, raw?: NodeResponseLike) {
    super(options, request);
    this.raw = raw;
  }

  /** Runs a route's handler, and sends its outcome. */
  run(handler: () => unknown): Sent | Promise<Awaited<Sent>> {
    return respond(handler, this, (reply) => this.send(reply));
  }

  /** Sends what reached the framework's error handler, by the rule of its default handler. */
  sendUnhandled(thrown: unknown, rule: ErrorRule): Sent {
    return this.send(replyToUnhandled(thrown, this, rule));
  }

  override presetStatus(): number | undefined {
    const { raw } = this;
    // The default of 200 is on the prototype, so an own property was set on purpose.
    const isSet = raw && (raw.statusCode !== 200 || Object.hasOwn(raw, 'statusCode'));
    return isSet ? raw.statusCode : undefined;
  }

  /** Reports an error, or the disconnect if the error only says that the work was cancelled for it. */
  override report(error: unknown, context?: ErrorContext): void {
    if (this.isClientGone() && isCancellation(error, this.disconnectReasons())) {
      this.reportDisconnect('The response', context, error);
      return;
    }
    this.hasReported = true;
    super.report(error, context);
  }

  private reportDisconnect(response: string, context?: ErrorContext, cause?: unknown): void {
    if (this.hasReported) return;
    this.hasReported = true;
    const message = `${response} was not delivered: the client had gone away.`;
    super.report(new AbortedError(message, { cause }), context, 'warn');
  }

  protected send(reply: Reply): Sent {
    if (reply === SENT_BY_HANDLER) return this.skipWriting();
    if (this.isHandedOver() || this.raw?.headersSent) {
      if (this.checkClient(reply)) return this.skipWriting();
      const message = `The ${reply.status} response was not sent: the headers had already gone out.`;
      return this.abandon(reply, new Error(message));
    }
    this.checkClient(reply);
    // Write even if the client is gone, because middleware such as a session store waits for `end`.
    return this.write(reply);
  }

  /** Whether the client has disconnected. If so, reports that and closes the stream that nobody will read. */
  protected checkClient(reply: Reply): boolean {
    if (!this.isClientGone()) return false;
    this.reportDisconnect(`The ${reply.status} response`);
    closeBody(reply);
    return true;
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
    return this.raw !== undefined && hasClientLeft(this.raw);
  }

  /** Returns what the platform throws at work that a disconnect interrupts, such as reading the body. */
  protected disconnectReasons(): unknown[] {
    // Cast: Node's request is a stream, which keeps the error that destroyed it.
    return [(this.raw?.req as { errored?: unknown } | undefined)?.errored];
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
