import { err, promiseOf, recordedTrail, mismatchError } from '../../core/internal.js';
import type { OperationDetails } from '../../operation/index.js';
import { errorsOf, isPlainResult, isOperationSource } from '../../operation/internal.js';
import { isThenable } from '../../support/thenable.js';
import { usesEnvelope, type ErrorContext, type Profile, type ResponseOptions } from '../options.js';
import { isFetched, isResponse } from './content.js';
import { passControlFlow } from './control-flow.js';
import { failureReply } from './failure.js';
import type { Host } from './host.js';
import { limiterRefusalOf, refusalOf } from './refusals.js';
import { ANSWERED, type Reply } from './reply.js';
import { contextFor, tell } from './report.js';
import { successReply } from './success.js';
import { judge, judgeThrown } from './verdict.js';

/** What a Result says beside its value or error. */
const NO_DETAILS: OperationDetails = {
  message: undefined,
  status: undefined,
  successes: /* @__PURE__ */ Object.freeze([]),
  props: /* @__PURE__ */ Object.freeze({}),
};

/** Runs a handler and gives its response, at once if the handler is sync. Only control flow passes as a throw. */
export function respond(
  work: () => unknown,
  given: ResponseOptions<never>,
  host: Host,
): Reply | Promise<Reply> {
  // Cast: each adapter's signature has matched the options' callbacks with the handler's value.
  const options = given as ResponseOptions;
  let outcome: unknown;
  try {
    outcome = work();
  } catch (thrown) {
    return replyToThrown(thrown, options, host);
  }
  if (!isThenable(outcome)) return replyTo(outcome, options, host);
  return promiseOf(outcome).then(
    (settled) => replyTo(settled, options, host),
    (thrown: unknown) => replyToThrown(thrown, options, host),
  );
}

/** The response to what reached a framework's error handler. Outside a route, throwing is the way to fail. */
export function replyToUnhandled(thrown: unknown, options: Profile, host: Host): Reply {
  // Thrown text was not written for a client, as that of an Err is.
  const isText = [thrown].flat().some((one) => typeof one !== 'object');
  if (isText || isResponse(thrown)) return replyToThrown(thrown, options, host);
  passControlFlow(thrown);
  const error = refusalOf(thrown) ? thrown : (limiterRefusalOf(thrown, host) ?? thrown);
  return replyTo(err(error), options, host);
}

/** The 500 for a bug, which `onError` hears of. */
export function replyToBug(
  thrown: unknown,
  given: ResponseOptions<never>,
  host: Host,
  context: ErrorContext = contextFor(given, host),
): Reply {
  tell(thrown, given, context);
  try {
    return failureReply(judgeThrown(thrown, given), NO_DETAILS, given, context, host);
  } catch {
    // The call's headers, or the internals to expose, are what cannot be written.
    const format = usesEnvelope(given) ? 'envelope' : 'problem';
    return failureReply(judgeThrown(undefined, {}), NO_DETAILS, { format }, context, host);
  }
}

/** The response to what a handler gave. */
export function replyTo(outcome: unknown, options: ResponseOptions, host: Host): Reply {
  if (!isOperationSource(outcome)) {
    return replyToBug(
      mismatchError('the handler to give a Result or an Operation', outcome),
      options,
      host,
    );
  }
  const details = isPlainResult(outcome) ? NO_DETAILS : outcome;
  if (outcome.isErr)
    return replyToErrors(errorsOf(outcome), details, options, host, recordedTrail(outcome));
  if (host.isAnswered?.(outcome.value)) return ANSWERED;
  try {
    return successReply(outcome.value, details, options, host);
  } catch (thrown) {
    return replyToThrown(thrown, options, host);
  }
}

function replyToErrors(
  errors: readonly unknown[],
  details: OperationDetails,
  options: ResponseOptions,
  host: Host,
  trail?: ErrorContext['trail'],
): Reply {
  const context = contextFor(options, host);
  // Mappers do not get the trail, since they may copy their context into a body.
  const trailed = trail ? { ...context, trail } : context;
  try {
    const verdict = judge(errors, details.status, options, context);
    const reply = failureReply(verdict, details, options, trailed, host);
    for (const { error, isReported } of verdict.errors)
      if (isReported) tell(error, options, trailed);
    return reply;
  } catch (thrown) {
    // Neither the 500 nor a redirect says anything of the errors that were being mapped.
    for (const error of errors) tell(error, options, context);
    passControlFlow(thrown);
    return replyToBug(thrown, options, host, context);
  }
}

function replyToThrown(thrown: unknown, options: ResponseOptions, host: Host): Reply {
  passControlFlow(thrown);
  if (refusalOf(thrown)) return replyToErrors([thrown], NO_DETAILS, options, host);
  // A fetched response holds an upstream's body and cookies.
  if (!isResponse(thrown) || isFetched(thrown)) return replyToBug(thrown, options, host);
  try {
    return successReply(thrown, NO_DETAILS, { headers: options.headers }, host);
  } catch (unsendable) {
    return replyToBug(unsendable, options, host);
  }
}
