import type { OperationDetails } from '../../operation/index.js';
import { retryAfterOf } from '../../support/retry-after.js';
import {
  usesEnvelope,
  type ErrorContext,
  type ResponseHeaders,
  type ResponseOptions,
} from '../options.js';
import { envelopeOf, internalsOf, problemOf } from './error-bodies.js';
import { underFailure } from './failure-headers.js';
import { addHeaders, type HeaderRecord } from './headers.js';
import type { Host } from './host.js';
import { Refusal } from './refusals.js';
import { createReply, JSON_TYPE, type JsonWay, type Reply } from './reply.js';
import type { Verdict } from './verdict.js';

// A failure never goes through the framework's serialiser, whose schema for errors would strip it.
const AS_JSON = { type: JSON_TYPE };
const AS_PROBLEM = { type: 'application/problem+json' };

/** The response to a failure. */
export function failureReply(
  verdict: Verdict,
  details: OperationDetails,
  options: ResponseOptions<never>,
  context: ErrorContext,
  host: Host,
): Reply {
  const headers = headersOf(verdict, options, host);
  const [body, way] = bodyOf(verdict, details, options, context);
  const { status, body: ready, length } = createReply(verdict.status, headers, body, options, way);
  return { status, headers, body: ready, length, isFailure: true };
}

function bodyOf(
  verdict: Verdict,
  details: OperationDetails,
  options: ResponseOptions<never>,
  context: ErrorContext,
): [body: unknown, way: JsonWay] {
  const { status } = verdict;
  const given = verdict.parts.filter((parts) => 'body' in parts).at(-1);
  const members = isProblem(given?.body) ? given.body : undefined;
  if (given && !members) return [given.body, AS_JSON];

  const message = status < 500 || options.exposeInternals ? details.message : undefined;
  const internals = options.exposeInternals ? internalsOf(verdict, context) : undefined;
  if (usesEnvelope(options) && !members) {
    return [{ ...envelopeOf(verdict, message, details, options), internals }, AS_JSON];
  }
  const usual = problemOf(verdict, message, context);
  // The copy is most of a failure's cost, so it is made only when there is something to add.
  return [(internals ?? members) ? { ...usual, internals, ...members, status } : usual, AS_PROBLEM];
}

function headersOf(
  { status, parts, gravest, errors }: Verdict,
  options: ResponseOptions<never>,
  host: Host,
): HeaderRecord {
  const headers = keptOf(options.headers, status);
  if (status === 401) {
    const earlier = headers['www-authenticate'] ?? host.header?.('www-authenticate');
    addHeaders(headers, { 'www-authenticate': options.challenge ?? earlier ?? 'Bearer' });
  }
  if (status === 429 || status === 503) {
    const seconds = errors
      .map(({ error }) => Math.ceil(retryAfterOf(error) ?? -1))
      .filter(Number.isSafeInteger)
      .reduce((longest, wait) => Math.max(longest, wait), -1);
    if (seconds >= 0) headers['retry-after'] = String(seconds);
  }
  if (Refusal.is(gravest.told)) Object.assign(headers, keptOf(gravest.told.headers, status));
  for (const one of parts) addHeaders(headers, one.headers);
  return headers;
}

/** Those that still hold, of headers that were meant for another body. */
function keptOf(given: ResponseHeaders | undefined, status: number): HeaderRecord {
  const all: HeaderRecord = {};
  addHeaders(all, given);
  const kept: HeaderRecord = {};
  for (const [name, value] of Object.entries(all)) {
    const left = underFailure(status, name, value);
    if (left !== undefined) kept[name] = left;
  }
  return kept;
}

/** Whether a mapper's body is a problem, to be completed, and not a body of its own kind. */
function isProblem(body: unknown): body is object {
  return (
    typeof body === 'object' &&
    body !== null &&
    ('type' in body || 'title' in body || 'detail' in body)
  );
}
