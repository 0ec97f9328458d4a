import { err, startAsync, unexpected } from '../core/internal.js';
import { watchAbort } from '../support/watch-abort.js';
import type { HttpError } from './errors/http-error.js';
import { aborted } from './errors/interruptions.js';
import type { CallResult, ClientRequest } from './exchange.js';
import type { AnyCallOptions, ClientOptions } from './options.js';

/**
 * One try at a call. It owns whatever is opened for it, and releases all that when it ends: with its
 * answer, with a failure, or with the end of a stream that it gave as its answer.
 */
export class Attempt {
  /** What ended it early. */
  failure: HttpError | undefined;
  /** Whether the caller has been given a stream, whose end is the attempt's. */
  isStreaming = false;
  private releases: (() => void)[] | undefined = [];

  constructor(
    readonly request: ClientRequest,
    readonly client: ClientOptions,
    readonly options: AnyCallOptions,
    private readonly settle: (answer: CallResult) => void,
  ) {}

  get isOver(): boolean {
    return !this.releases;
  }

  /** Whether a redirect is the answer, and not to be followed. */
  get keepsRedirects(): boolean {
    return (this.options.redirect ?? this.client.redirect) === 'manual';
  }

  /** Its failure for code that knows no faults: what the caller aborted with or threw, if that is it. */
  get reason(): unknown {
    const { failure } = this;
    return failure?.code === 'Aborted' || failure?.code === 'Unexpected' ? failure.cause : failure;
  }

  /** Has `release` called when the attempt ends, or at once if it has. */
  own(release: () => void): void {
    if (this.releases) this.releases.push(release);
    else release();
  }

  /** Has the attempt fail when the signal aborts. */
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
    const answer = startAsync(callback);
    answer.catch((thrown: unknown) => {
      this.fail(unexpected(thrown));
    });
    return answer;
  }

  /** Ends it with an error. What fails afterwards is a consequence, and is dropped. */
  fail(error: HttpError): void {
    if (this.isOver) return;
    this.failure = error;
    this.settle(err(error));
    this.end();
  }

  /** Stops work that would go on after the end. */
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
