import { describe } from '../../faults/internal.js';
import { DecodeError } from '../errors/decode-error.js';
import { describeRequest } from '../request/describe-request.js';
import type { Download } from './download.js';

/** Describes a response for an error message, as in `GET https://shop.example/ returned 404`. */
export function describeResponse({ attempt, response }: Download): string {
  // Users' alerts and log queries match this wording, so it stays.
  return `${describeRequest(attempt.request)} answered ${response.status}`;
}

/** Creates the error for a body, or an item of a stream, that cannot be decoded as requested. */
export function undecodable(download: Download, text: string, cause: unknown): DecodeError {
  const { response } = download;
  const options = { status: response.status, headers: response.headers(), text, cause };
  return new DecodeError(`${describeResponse(download)}: ${describe(cause)}`, options);
}

export function notEventStream(download: Download, text: string): DecodeError {
  const type = download.response.header('content-type') ?? 'no content type';
  return undecodable(download, text, new TypeError(`Expected an event stream, got ${type}`));
}

export function overLimit(what: 'body' | 'item'): RangeError {
  return new RangeError(`The ${what} is over maxBodyBytes`);
}
