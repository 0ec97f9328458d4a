import { describe } from '../../faults/internal.js';
import { DecodeError } from '../errors/decode-error.js';
import { titleOf } from '../request/title.js';
import type { Download } from './download.js';

export function answered({ attempt, response }: Download): string {
  return `${titleOf(attempt.request)} answered ${response.status}`;
}

/** The error for a body, or an item of a stream, that is not what was asked for. */
export function undecodable(download: Download, text: string, cause: unknown): DecodeError {
  const { response } = download;
  const received = { status: response.status, headers: response.headers(), text };
  return new DecodeError(`${answered(download)}: ${describe(cause)}`, { ...received, cause });
}

export function overLimit(what: 'body' | 'item'): RangeError {
  return new RangeError(`The ${what} is over maxBodyBytes`);
}
