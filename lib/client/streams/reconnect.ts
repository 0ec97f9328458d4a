import { AsyncResult, type Result } from '../../core/index.js';
import { applyRethrow, err, ok, tryInternal, unexpected } from '../../core/internal.js';
import { isTransient, retry, type Attempt, type RetryOptions } from '../../resilience/index.js';
import { createBackoff } from '../../resilience/internal.js';
import { ignore } from '../../support/ignore.js';
import { isChunkSource } from '../../support/streams.js';
import { watchAbort } from '../../support/watch-abort.js';
import { withoutUndefined } from '../../support/without-undefined.js';
import type { HttpError, StreamError } from '../errors/http-error.js';
import { withRequestInAbort } from '../errors/interruptions.js';
import { NetworkError } from '../errors/network-error.js';
import { toRequestError } from '../errors/request-error.js';
import type { ClientRequest, Next } from '../exchange.js';
import type { AnyCallOptions } from '../options.js';
import { describeRequest } from '../request/describe-request.js';
import { isPermanent } from '../retry.js';
import { CURSOR, type Cursor } from './cursor.js';

type Item = Result<unknown, StreamError>;

/** The first item after an interruption, or `undefined` if the server has ended the stream. */
type Resumed = AsyncResult<Item | undefined, HttpError>;

/** Sends a request through the client's handlers. */
type Open = (request: ClientRequest, options: AnyCallOptions) => ReturnType<Next>;

/** Makes a call whose body is an event stream that is opened again whenever it is interrupted. */
export function withReconnect(
  request: ClientRequest,
  options: AnyCallOptions,
  open: Open,
): ReturnType<Next> {
  return tryInternal(() => new ReconnectingStream(request, options, open), toRequestError).match(
    (stream) => stream.start(),
    (error) => AsyncResult.err(error),
  );
}

class ReconnectingStream {
  private readonly cursor: Cursor = {};
  private readonly controller = new AbortController();
  private readonly retryOptions: RetryOptions<HttpError>;
  private readonly stopWatching: () => void;
  /** The items of the latest connection, or `undefined` if it could not be opened. */
  private items: AsyncIterator<Item, unknown> | undefined;
  /** Whether the stream has ended, or the reader has left it. */
  private isClosed = false;

  /** Throws if the call cannot reconnect. */
  constructor(
    private readonly request: ClientRequest,
    private readonly options: AnyCallOptions,
    private readonly open: Open,
  ) {
    const { signal, body } = request;
    if (options.as !== 'events') throw new TypeError("Only a call with as: 'events' can reconnect");
    if (isChunkSource(body))
      throw new TypeError(
        'A stream cannot be sent again to reconnect: pass a function as the body',
      );

    const settings = typeof options.reconnect === 'object' ? options.reconnect : {};
    const { attempts = Infinity, when = isTransient, delay, maxDelay } = settings;
    // `retry` checks its options, which would otherwise fail only at the first interruption.
    void retry(() => ok(undefined), settings);
    const backoff = createBackoff(settings);
    this.retryOptions = {
      ...settings,
      attempts,
      signal: this.controller.signal,
      when: (error, count) => !this.cursor.isFinished && !isPermanent(error) && when(error, count),
      delay: async (failed) =>
        (await delay?.(failed)) ?? this.delayOr(backoff(failed.attempt, failed.error), maxDelay),
    };

    const abort = (): void => {
      this.stopWatching();
      this.controller.abort(signal?.reason);
    };
    this.stopWatching = watchAbort(signal, abort);
    if (signal?.aborted) abort();
  }

  /** Opens the first connection. If that fails, the call fails. */
  start(): ReturnType<Next> {
    const results = this.read();
    const body: AsyncIterableIterator<Item> = {
      [Symbol.asyncIterator]: () => body,
      next: () => results.next(),
      return: () => {
        // The generator's `return()` waits for a pending read or delay, which this ends.
        this.close();
        return results.return();
      },
    };
    return this.connect(this.options)
      .map((response) => ({ ...response, body }))
      .finally(() => {
        if (!this.items) this.close();
      });
  }

  private async *read(): AsyncGenerator<Item, void> {
    try {
      for (;;) {
        let next = await this.nextItem();
        // Each call of `retry` ends at an event, so the count of attempts starts again after it.
        if (next.isErr) next = await this.resume(next.error);
        if (this.isClosed) return;
        if (next.isErr) yield err(this.closeWith(next.error));
        if (!next.value) return;
        yield next.value;
      }
    } catch (thrown) {
      yield err(this.closeWith(unexpected(applyRethrow(thrown))));
    } finally {
      this.close();
    }
  }

  /** Returns the connection's next item, `undefined` at the stream's end, or the interruption. */
  private async nextItem(): Promise<Result<Item | undefined, HttpError>> {
    const next = await this.items?.next();
    if (next && !next.done) {
      const { error } = next.value;
      if (!error || error.code === 'Decode') return ok(next.value);
      return err(error);
    }
    if (this.cursor.isFinished) return ok(undefined);
    return err(new NetworkError(`${describeRequest(this.request)} was closed by the server`));
  }

  /** Reconnects until an item arrives. The interrupted connection counts as the first attempt. */
  private resume(interruption: HttpError): Resumed {
    // The client's own retries would multiply the attempts.
    const options = { ...this.options, retry: false };
    const reopen = ({ attempt }: Attempt): Resumed =>
      attempt === 1
        ? AsyncResult.err(interruption)
        : this.connect(options).andThen(() => this.nextItem());
    return retry(reopen, this.retryOptions).mapErr(
      withRequestInAbort(this.request, this.controller.signal),
    );
  }

  private connect(options: AnyCallOptions): ReturnType<Next> {
    const { request, cursor } = this;
    const { signal } = this.controller;
    const headers =
      cursor.id === undefined
        ? request.headers
        : withoutUndefined({ ...request.headers, 'last-event-id': utf8(cursor.id) || undefined });
    this.items = undefined;
    return this.open(
      { ...request, headers: Object.freeze(headers), signal },
      { ...options, signal, [CURSOR]: cursor },
    ).andThen((response) =>
      tryInternal(() => {
        // Cast: a handler that replaces the body of such a call must return items too.
        this.items = (response.body as AsyncIterable<Item>)[Symbol.asyncIterator]();
        return response;
      }, unexpected),
    );
  }

  /**
   * Returns the server's `retry` time, or else the backoff. After a connection that could not be
   * opened, it returns the longer of the two.
   */
  private delayOr(backoff?: number, maxDelay = Number.MAX_SAFE_INTEGER): number | undefined {
    if (this.cursor.retry === undefined || backoff === undefined) return backoff;
    return Math.max(Math.min(this.cursor.retry, maxDelay), this.items ? 0 : backoff);
  }

  /** Closes the stream, and returns its last error. A `StreamError` is never a `ResponseError`. */
  private closeWith(error: HttpError): StreamError {
    this.close();
    if (error.code !== 'Response') return error;
    return new NetworkError(`Could not reconnect: ${error.message}`, { cause: error });
  }

  private close(): void {
    if (this.isClosed) return;
    this.isClosed = true;
    this.stopWatching();
    this.controller.abort();
    // A handler may have wrapped the items in an iterator that has its own cleanup.
    this.items?.return?.().catch(ignore);
  }
}

/** Returns the UTF-8 bytes of a text with one character for each, which is how a header holds them. */
function utf8(text: string): string {
  return Array.from(new TextEncoder().encode(text), (byte) => String.fromCharCode(byte)).join('');
}
