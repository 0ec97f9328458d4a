import { err, log, startAsync } from '../../core/internal.js';
import { ignore } from '../../support/ignore.js';
import type { ErrorContext, Profile, RequestLike, ResponseOptions } from '../options.js';
import { isResponse, releaseContent } from './content.js';
import { contextOf } from './context.js';
import type { Host } from './host.js';

export function contextFor(options: ResponseOptions<never>, { request }: Host): ErrorContext {
  // Cast: adapters pass their framework's request.
  return contextOf(options.request ?? (request as RequestLike | undefined));
}

/** Tells `onError` of something that no response can say any more. It never throws. */
export function report(error: unknown, options: ResponseOptions<never>, host: Host): void {
  tell(error, options, contextFor(options, host));
}

/** A failing `onError` is logged beside the error it was given; past a failing logger, nothing can be. */
export function tell(error: unknown, { onError }: Profile, context: ErrorContext): void {
  const toLogger = (logged: unknown): void => {
    log(err(logged), { ...context }, 'error');
  };
  startAsync(() => (onError ?? toLogger)(error, context))
    .catch((thrown: unknown) => {
      toLogger([error, thrown]);
    })
    .finally(() => {
      // A fetched response holds its connection until the body is read, which `onError` had the chance to do.
      if (isResponse(error)) releaseContent(error);
    })
    .catch(ignore);
}
