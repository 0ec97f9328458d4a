import { demand } from '../../core/internal.js';
import type { OperationDetails } from '../../operation/index.js';
import { writeEnvelope } from '../../operation/internal.js';
import type { ResponseOptions } from '../options.js';
import { addHeaders, encodeLocation, type HeaderRecord } from './headers.js';
import { createReply, type Reply } from './reply.js';
import { sendable } from './sendable.js';
import { synchronous } from './synchronous.js';

/** The response to a value. `details` are an Operation's; a Result has none. */
export function successReply(
  value: unknown,
  details: Partial<OperationDetails>,
  options: ResponseOptions,
): Reply {
  const { map, location } = options;
  const mapped = map ? synchronous(map(value), 'map') : value;
  const parts =
    mapped === undefined
      ? synchronous(options.onEmpty?.(), 'onEmpty')
      : synchronous(options.onValue?.(mapped), 'onValue');

  const headers: HeaderRecord = {};
  addHeaders(headers, options.headers);
  if (location !== undefined)
    headers.location = encodeLocation(synchronous(demand(location, value), 'location'));
  addHeaders(headers, parts?.headers);

  const body = parts && 'body' in parts ? parts.body : bodyOf(sendable(mapped), details, options);
  // An error status on an Operation is meant for the case that it fails.
  const ownStatus =
    details.status !== undefined && details.status < 400 ? details.status : undefined;
  const usualStatus = location !== undefined ? 201 : body === undefined ? 204 : 200;
  return createReply(
    parts?.status ?? ownStatus ?? options.status ?? usualStatus,
    headers,
    body,
    options,
  );
}

function bodyOf(
  value: unknown,
  { message, props }: Partial<OperationDetails>,
  { format }: ResponseOptions,
): unknown {
  return format === 'envelope' ? writeEnvelope({ isOk: true, value, message, props }) : value;
}
