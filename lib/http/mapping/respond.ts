import { err, mismatchError, promiseOf, sentTrail } from '../../core/internal.js';
import type { OperationDetails } from '../../operation/index.js';
import { errorsOf, isPlainResult, isOperationSource } from '../../operation/internal.js';
import { isThenable } from '../../support/thenable.js';
import { usesEnvelope, type ErrorContext } from '../options.js';
import { isFetched, isResponse } from './content.js';
import { withRequest } from './context.js';
import { rethrowControlFlow } from './control-flow.js';
import { decideBug, decideFailure, type Normalise } from './decision.js';
import { Exchange } from './exchange.js';
import { failureReply } from './failure.js';
import { toFrameworkFault } from './framework-errors.js';
import { SENT_BY_HANDLER, type Reply } from './reply.js';
import { successReply } from './success.js';
import { toRateLimitFault, toUnhandledFault, type ErrorRule } from './unhandled-errors.js';

/** The details of a Result, which has only its value or error. */
export const NO_DETAILS: OperationDetails = {
  message: undefined,
  status: undefined,
  successes: /* @__PURE__ */ Object.freeze([]),
  props: /* @__PURE__ */ Object.freeze({}),
};

/**
 * Runs a handler and calls `send` with the reply, synchronously if the handler is synchronous.
 * What the handler throws becomes a reply too, unless it is a framework's control flow.
 */
export function respond<Sent>(
  handler: () => unknown,
  exchange: Exchange,
  send: (reply: Reply) => Sent,
): Sent | Promise<Awaited<Sent>> {
  let outcome: unknown;
  try {
    outcome = handler();
  } catch (thrown) {
    return send(replyToThrown(thrown, exchange));
  }
  if (!isThenable(outcome)) return send(replyTo(outcome, exchange));
  // Cast: `then` unwraps a promise that `send` returns.
  return promiseOf(outcome).then(
    (settled) => send(replyTo(settled, exchange)),
    (thrown: unknown) => send(replyToThrown(thrown, exchange)),
  ) as Promise<Awaited<Sent>>;
}

/** Returns the reply to what a handler returned. */
export function replyTo(outcome: unknown, exchange: Exchange): Reply {
  if (!isOperationSource(outcome)) {
    const expected = 'the handler to give a Result or an Operation';
    return replyToBug(mismatchError(expected, outcome), exchange);
  }
  const details = isPlainResult(outcome) ? NO_DETAILS : outcome;
  if (outcome.isErr) return replyToErrors(errorsOf(outcome), details, exchange, sentTrail(outcome));
  if (exchange.isSentByHandler?.(outcome.value)) return SENT_BY_HANDLER;
  try {
    return successReply(outcome.value, details, exchange);
  } catch (thrown) {
    return replyToThrown(thrown, exchange);
  }
}

/**
 * Returns the reply to what reached a framework's error handler. Middleware can fail only by
 * throwing, so a thrown object is treated as the error of an Err.
 */
export function replyToUnhandled(thrown: unknown, exchange: Exchange, rule: ErrorRule): Reply {
  if (isResponse(thrown)) return replyToThrown(thrown, exchange);
  rethrowControlFlow(thrown);
  const error = toRateLimitFault(thrown, exchange) ?? thrown;
  const fault = toUnhandledFault(error, exchange, rule);
  if (fault) return replyToErrors([error], NO_DETAILS, exchange, undefined, () => fault);
  // Unlike the text in an Err, thrown text was not written for a client.
  const isText = [error].flat().some((one) => typeof one !== 'object');
  return isText ? replyToBug(error, exchange) : replyTo(err(error), exchange);
}

/** Reports a bug to `onError`, and returns the 500 for it. */
export function replyToBug(
  thrown: unknown,
  exchange: Exchange,
  context: ErrorContext = exchange.createContext(),
): Reply {
  exchange.report(thrown, context);
  try {
    return failureReply(decideBug(thrown, exchange.options), NO_DETAILS, exchange, context);
  } catch {
    // The headers in the options, or the internals to expose, cannot be written. Leave both out.
    const format = usesEnvelope(exchange.options) ? 'envelope' : 'problem';
    const minimal = new Exchange({ format }, exchange.request);
    return failureReply(decideBug(undefined, {}), NO_DETAILS, minimal, context);
  }
}

function replyToErrors(
  errors: readonly unknown[],
  details: OperationDetails,
  exchange: Exchange,
  trail?: ErrorContext['trail'],
  normalise?: Normalise,
): Reply {
  const context = exchange.createContext();
  // Mappers do not get the trail, since they may copy their context into a body.
  const withTrail = trail ? withRequest({ ...context, trail }, context.request) : context;
  try {
    const decision = decideFailure(errors, details.status, exchange.options, context, normalise);
    const reply = failureReply(decision, details, exchange, withTrail);
    for (const { original, isReported } of decision.errors)
      if (isReported) exchange.report(original, withTrail);
    return reply;
  } catch (thrown) {
    // The errors would be lost otherwise, since neither a 500 nor a redirect mentions them.
    for (const error of errors) exchange.report(error, context);
    rethrowControlFlow(thrown);
    return replyToBug(thrown, exchange, context);
  }
}

function replyToThrown(thrown: unknown, exchange: Exchange): Reply {
  rethrowControlFlow(thrown);
  if (toFrameworkFault(thrown)) return replyToErrors([thrown], NO_DETAILS, exchange);
  // A thrown Response is sent as it is, unless it was fetched and so holds an upstream's cookies.
  if (!isResponse(thrown) || isFetched(thrown)) return replyToBug(thrown, exchange);
  try {
    return successReply(thrown, NO_DETAILS, exchange, { headers: exchange.options.headers });
  } catch (unsendable) {
    return replyToBug(unsendable, exchange);
  }
}
