import { err, startAsync, unexpected } from '../core/internal.js';
import { watchAbort } from '../support/watch-abort.js';
import type { HttpError } from './errors/http-error.js';
import { aborted } from './errors/interruptions.js';
import type { CallResult, ClientRequest } from './exchange.js';
import type { AnyCallOptions, ClientOptions } from './options.js';

/**
 * One attempt at a call. It owns the timers, listeners and streams that are opened for it, and
 * releases them when it ends. It ends with its Result, or, if that Result holds a stream, when the
 * stream ends.
 */
export class Attempt {
  /** The error that ended the attempt early. */
  failure: HttpError | undefined;
  /** Whether the caller has received a stream. If so, the attempt ends when the stream does. */
  isStreaming = false;
  private releases: (() => void)[] | undefined = [];

  constructor(
    readonly request: ClientRequest,
    readonly client: ClientOptions,
    readonly options: AnyCallOptions,
    private readonly settle: (result: CallResult) => void,
  ) {}

  get isOver(): boolean {
    return !this.releases;
  }

  /** Whether a redirect is returned to the caller instead of being followed. */
  get keepsRedirects(): boolean {
    return (this.options.redirect ?? this.client.redirect) === 'manual';
  }

  /**
   * The failure as a reason to abort a signal or a stream with. It is the caller's own abort reason
   * or thrown value, if that caused the failure, and otherwise the fault.
   */
  get reason(): unknown {
    const { failure } = this;
    return failure?.code === 'Aborted' || failure?.code === 'Unexpected' ? failure.cause : failure;
  }

  /** Calls `release` when the attempt ends, or at once if it has already ended. */
  own(release: () => void): void {
    if (this.releases) this.releases.push(release);
    else release();
  }

  /** Fails the attempt when the signal aborts. */
  watch(signal: AbortSignal | undefined): void {
    if (!signal) return;
    const abort = (): void => {
      this.fail(aborted(this.request, signal.reason));
    };
    if (signal.aborted) abort();
    else this.own(watchAbort(signal, abort));
  }

  /** Calls a user's callback. If it throws or rejects, the attempt fails as `Unexpected`. */
  guard<T>(callback: () => T | PromiseLike<T>): Promise<T> {
    const result = startAsync(callback);
    result.catch((thrown: unknown) => {
      this.fail(unexpected(thrown));
    });
    return result;
  }

  /**
   * Ends the attempt with an error. Later errors are consequences of the first, and are ignored.
   */
  fail(error: HttpError): void {
    if (this.isOver) return;
    this.failure = error;
    this.settle(err(error));
    this.end();
  }

  /** Throws if the attempt has ended, to stop work that is still running. */
  throwIfOver(): void {
    // eslint-disable-next-line @typescript-eslint/only-throw-error -- a fault is an Error, though not by `extends`
    if (this.isOver) throw this.failure ?? new Error('The call is over');
  }

  end(): void {
    const { releases = [] } = this;
    this.releases = undefined;
    for (const release of releases) release();
  }
}
