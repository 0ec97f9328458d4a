import type { LogLevel } from '../../core/index.js';
import { errWithoutTrail, log, startAsync } from '../../core/internal.js';
import { ignore } from '../../support/ignore.js';
import type { ErrorContext, RequestLike, ResponseOptions } from '../options.js';
import { isResponse, releaseContent } from './content.js';
import { contextOf, withRequest } from './context.js';

/**
 * One request, and the options for its response. This class serves calls that have no server, such
 * as `toProblem`. `ServerExchange` extends it to send the response.
 */
export class Exchange<Incoming = unknown> {
  declare readonly options: ResponseOptions;
  /** The framework's request, if there is one. */
  declare readonly request: Incoming;

  constructor(options: ResponseOptions<never>, request: Incoming) {
    // Cast: each adapter's signature has matched the options' callbacks with the handler's value.
    this.options = options as ResponseOptions;
    this.request = request;
  }

  /** Whether the framework writes a success's JSON, through its own filters and hooks. */
  serialisesJson?(): boolean;
  /** Returns the status that middleware or the handler has set, if any. */
  presetStatus?(): number | undefined;
  /** Returns a header that middleware or the handler has set. */
  presetHeader?(name: string): string | undefined;
  /** Whether a success's value shows that the handler has sent the response itself. */
  isSentByHandler?(value: unknown): boolean;

  /** Creates the context that mappers, `onFailure` and `onError` receive. */
  createContext(): ErrorContext {
    // Cast: adapters pass their framework's request.
    const request = this.request as RequestLike | undefined;
    const given = this.options.request;
    return withRequest(contextOf(given ?? request), request ?? given);
  }

  /**
   * Passes an error to `onError`, or by default to the logger. It never throws: if `onError` fails,
   * both errors are logged, and a failure of the logger is ignored.
   */
  report(
    error: unknown,
    context: ErrorContext = this.createContext(),
    level: LogLevel = 'error',
  ): void {
    const logError = (): void => {
      log(errWithoutTrail(error), { ...context }, level);
    };
    startAsync(() => (this.options.onError ?? logError)(error, context))
      .catch((thrown: unknown) => {
        log(errWithoutTrail([error, thrown]), { ...context }, 'error');
      })
      .finally(() => {
        // A fetched response holds its connection until its body is read or released.
        if (isResponse(error)) releaseContent(error);
      })
      .catch(ignore);
  }
}
