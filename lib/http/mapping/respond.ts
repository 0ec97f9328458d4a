import { err, log, promiseOf, refusal, start } from '../../core/internal.js';
import type { OperationSource } from '../../operation/index.js';
import { errorsOf, isPlainResult, isSource } from '../../operation/internal.js';
import { ignore } from '../../support/ignore.js';
import { isThenable } from '../../support/thenable.js';
import type { ErrorContext, Profile, RequestLike, ResponseOptions } from '../options.js';
import { contextOf } from './context.js';
import { failureReply } from './failure.js';
import type { Reply } from './reply.js';
import { successReply } from './success.js';
import { judge, judgeThrown } from './verdict.js';

const NO_DETAILS = {};

/** Runs a handler and gives its response, at once if the handler is sync. It never throws. */
export function respond(
  work: () => unknown,
  given: ResponseOptions<never>,
  request: unknown,
): Reply | Promise<Reply> {
  // Cast: each adapter's signature has matched the options' callbacks with the handler's value.
  const options = given as ResponseOptions;
  try {
    const outcome = work();
    if (!isThenable(outcome)) return replyTo(outcome, options, request);
    return promiseOf(outcome).then(
      (settled) => replyTo(settled, options, request),
      (thrown: unknown) => replyToThrown(thrown, options, contextFor(options, request)),
    );
  } catch (thrown) {
    return replyToThrown(thrown, options, contextFor(options, request));
  }
}

/** Tells `onError` of something that no response can say any more. It never throws. */
export function report(error: unknown, options: ResponseOptions<never>, request: unknown): void {
  tell(error, options, contextFor(options, request));
}

function replyTo(answer: unknown, options: ResponseOptions, request: unknown): Reply {
  // Made only on failure, since a success needs no trace id.
  let context: ErrorContext | undefined;
  let unreported: readonly unknown[] = [];
  try {
    const outcome = checkedOutcome(answer);
    const details = isPlainResult(outcome) ? NO_DETAILS : outcome;
    if (outcome.isOk) return successReply(outcome.value, details, options);

    context = contextFor(options, request);
    unreported = errorsOf(outcome);
    const verdict = judge(
      unreported,
      isPlainResult(outcome) ? undefined : outcome.status,
      options,
      context,
    );
    const reply = failureReply(verdict, details, options, context);
    for (const { error, isReported } of verdict.errors)
      if (isReported) tell(error, options, context);
    return reply;
  } catch (thrown) {
    // The 500 hides the errors that were being mapped.
    context ??= contextFor(options, request);
    for (const error of unreported) tell(error, options, context);
    return replyToThrown(thrown, options, context);
  }
}

function replyToThrown(thrown: unknown, options: ResponseOptions, context: ErrorContext): Reply {
  tell(thrown, options, context);
  try {
    return failureReply(judgeThrown(thrown, options), NO_DETAILS, options, context);
  } catch {
    // The call's headers, or the internals to expose, are what cannot be written.
    return failureReply(
      judgeThrown(undefined, {}),
      NO_DETAILS,
      { format: options.format },
      context,
    );
  }
}

function checkedOutcome(answer: unknown): OperationSource {
  if (isSource(answer)) return answer;
  throw refusal('the handler to give a Result or an Operation', answer);
}

function contextFor(options: ResponseOptions<never>, request: unknown): ErrorContext {
  // Cast: adapters pass their framework's request.
  return contextOf(options.request ?? (request as RequestLike | undefined));
}

/** A failing `onError` is logged beside the error it was given; past a failing logger, nothing can be. */
function tell(error: unknown, { onError }: Profile, context: ErrorContext): void {
  const toLogger = (logged: unknown): void => {
    log(err(logged), { ...context }, 'error');
  };
  start(() => (onError ?? toLogger)(error, context))
    .catch((thrown: unknown) => {
      toLogger([error, thrown]);
    })
    .catch(ignore);
}
