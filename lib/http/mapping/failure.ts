import type { OperationDetails } from '../../operation/index.js';
import type { ErrorContext, ResponseOptions } from '../options.js';
import { envelopeOf, internalsOf, problemOf } from './error-bodies.js';
import { addHeaders, type HeaderRecord } from './headers.js';
import { createReply, type Reply } from './reply.js';
import type { Verdict } from './verdict.js';

const PROBLEM_TYPE = 'application/problem+json';

/** The response to a failure. `details` are an Operation's; a Result has none. */
export function failureReply(
  verdict: Verdict,
  details: Partial<OperationDetails>,
  options: ResponseOptions,
  context: ErrorContext,
): Reply {
  const { status, parts } = verdict;
  const headers = headersOf(verdict, options);
  const members = parts && isProblem(parts.body) ? parts.body : undefined;
  if (parts && 'body' in parts && !members)
    return createReply(status, headers, parts.body, options);

  const message = status < 500 || options.exposeInternals ? details.message : undefined;
  const internals = options.exposeInternals ? internalsOf(verdict) : undefined;
  if (options.format === 'envelope' && !members) {
    return createReply(
      status,
      headers,
      { ...envelopeOf(verdict, message, details), internals },
      options,
    );
  }
  const usual = problemOf(verdict, message, context);
  // The copy is most of a failure's cost, so it is made only when there is something to add.
  const problem = (internals ?? members) ? { ...usual, internals, ...members, status } : usual;
  return createReply(status, headers, problem, options, PROBLEM_TYPE);
}

function headersOf({ status, parts, errors }: Verdict, options: ResponseOptions): HeaderRecord {
  const headers: HeaderRecord = {};
  addHeaders(headers, options.headers);
  // The call's content type describes its value.
  delete headers['content-type'];
  if (status === 401)
    addHeaders(headers, {
      'www-authenticate': options.challenge ?? headers['www-authenticate'] ?? 'Bearer',
    });
  if (status === 429 || status === 503) {
    const seconds = errors.reduce(
      (longest, { error }) => Math.max(longest, retryAfterOf(error)),
      -1,
    );
    if (seconds >= 0) headers['retry-after'] = String(seconds);
  }
  addHeaders(headers, parts?.headers);
  return headers;
}

/** Whole seconds, or -1 when the error does not say. */
function retryAfterOf(error: unknown): number {
  // Cast: any value but null and undefined can be asked for a property.
  const seconds = (error as { retryAfter?: unknown } | null | undefined)?.retryAfter;
  const isUsable =
    typeof seconds === 'number' && seconds >= 0 && seconds <= Number.MAX_SAFE_INTEGER;
  return isUsable ? Math.ceil(seconds) : -1;
}

/** Whether a mapper's body is a problem, to be completed, and not a body of its own kind. */
function isProblem(body: unknown): body is object {
  return (
    typeof body === 'object' &&
    body !== null &&
    ('type' in body || 'title' in body || 'detail' in body)
  );
}
