import type { OperationDetails } from '../../operation/index.js';
import { retryAfterOf } from '../../support/retry-after.js';
import {
  usesEnvelope,
  type ErrorContext,
  type ResponseHeaders,
  type ResponseOptions,
} from '../options.js';
import type { FailureDecision } from './decision.js';
import { envelopeOf, internalsOf, problemOf } from './error-bodies.js';
import type { Exchange } from './exchange.js';
import { describesBody, headerOnFailure } from './failure-headers.js';
import { FrameworkFault } from './framework-errors.js';
import { addHeaders, type HeaderRecord } from './headers.js';
import { bodyOverrideIn, isProblem } from './overrides.js';
import { bytesOf, createReply, JSON_TYPE, type JsonOptions, type Reply } from './reply.js';
import { bodyWithUnreadMessage } from './unread-message.js';

// A failure never goes through the framework's serialiser, whose schema for errors would strip it.
const AS_JSON = { type: JSON_TYPE };
const AS_PROBLEM = { type: 'application/problem+json' };

/** Returns the reply to a failure. */
export function failureReply(
  decision: FailureDecision,
  details: OperationDetails,
  exchange: Exchange,
  context: ErrorContext,
): Reply {
  const { options } = exchange;
  const headers = headersOf(decision, exchange);
  const replyFor = (decided: FailureDecision): Reply => {
    const [body, json] = bodyOf(decided, details, options, context);
    return createReply(decided.status, headers, body, options, json);
  };
  const reply = replyFor(decision);
  const fullBody =
    typeof reply.body === 'string'
      ? // Cast: the body is text again, since only a message in it differs.
        bodyWithUnreadMessage(decision, (decided) => bytesOf(replyFor(decided).body as string))
      : undefined;
  return Object.assign(reply, { isFailure: true, fullBody });
}

function bodyOf(
  decision: FailureDecision,
  details: OperationDetails,
  options: ResponseOptions<never>,
  context: ErrorContext,
): [body: unknown, json: JsonOptions] {
  const { status } = decision;
  const override = bodyOverrideIn(decision.overrides);
  const members = isProblem(override?.body) ? override.body : undefined;
  if (override && !members) return [override.body, AS_JSON];

  const message = status < 500 || options.exposeInternals ? details.message : undefined;
  const internals = options.exposeInternals ? internalsOf(decision, context) : undefined;
  if (usesEnvelope(options) && !members) {
    return [{ ...envelopeOf(decision, message, details, options), internals }, AS_JSON];
  }
  const problem = problemOf(decision, message, context);
  // The copy is most of a failure's cost, so it is made only when there is something to add.
  if (!internals && !members) return [problem, AS_PROBLEM];
  return [{ ...problem, internals, ...members, status }, AS_PROBLEM];
}

function headersOf(
  { status, overrides, primary, errors }: FailureDecision,
  exchange: Exchange,
): HeaderRecord {
  const { options } = exchange;
  const headers = keepOnFailure(options.headers, status);
  if (status === 401) {
    const preset = headers['www-authenticate'] ?? exchange.presetHeader?.('www-authenticate');
    addHeaders(headers, { 'www-authenticate': options.challenge ?? preset ?? 'Bearer' });
  }
  if (status === 429 || status === 503) {
    const seconds = errors
      .map(({ original }) => Math.ceil(retryAfterOf(original) ?? -1))
      .filter(Number.isSafeInteger)
      .reduce((longest, wait) => Math.max(longest, wait), -1);
    if (seconds >= 0) headers['retry-after'] = String(seconds);
  }
  if (FrameworkFault.is(primary.publicError)) {
    const own: HeaderRecord = {};
    addHeaders(own, primary.publicError.headers);
    for (const [name, value] of Object.entries(own))
      if (!describesBody(name)) headers[name] = value;
  }
  for (const parts of overrides) addHeaders(headers, parts.headers);
  return headers;
}

/** Returns the headers that still apply to a failure, out of those meant for another body. */
function keepOnFailure(given: ResponseHeaders | undefined, status: number): HeaderRecord {
  const all: HeaderRecord = {};
  addHeaders(all, given);
  const kept: HeaderRecord = {};
  for (const [name, value] of Object.entries(all)) {
    const remaining = headerOnFailure(status, name, value);
    if (remaining !== undefined) kept[name] = remaining;
  }
  return kept;
}
