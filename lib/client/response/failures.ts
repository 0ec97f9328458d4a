import { describe } from '../../faults/internal.js';
import type { Attempt } from '../attempt.js';
import { DecodeError } from '../errors/decode-error.js';
import { describeRequest } from '../request/describe-request.js';
import type { Incoming } from '../transport/seam.js';

/** A response, and the attempt that received it. */
interface ReceivedResponse {
  readonly attempt: Attempt;
  readonly response: Incoming;
}

/** Describes a response for an error message, as in `GET https://shop.example/ answered 404`. */
export function describeResponse({ attempt, response }: ReceivedResponse): string {
  // Users' alerts and log queries match this wording, so it stays.
  return `${describeRequest(attempt.request)} answered ${response.status}`;
}

/** Creates the error for a body, or an item of a stream, that cannot be decoded as requested. */
export function undecodable(received: ReceivedResponse, text: string, cause: unknown): DecodeError {
  const { response } = received;
  const options = { status: response.status, headers: response.headers(), text, cause };
  return new DecodeError(`${describeResponse(received)}: ${describe(cause)}`, options);
}

export function notEventStream(received: ReceivedResponse, text: string): DecodeError {
  const type = received.response.header('content-type') ?? 'no content type';
  return undecodable(received, text, new TypeError(`Expected an event stream, got ${type}`));
}

export function overLimit(what: 'body' | 'item'): RangeError {
  return new RangeError(`The ${what} is over maxBodyBytes`);
}
