import { resolveLazy } from '../../core/internal.js';
import type { OperationDetails } from '../../operation/index.js';
import { writeEnvelope } from '../../operation/internal.js';
import { isJsonType } from '../../support/media-types.js';
import { usesEnvelope, type ResponseOptions, type ResponseParts } from '../options.js';
import { headersToSend, isContent, isResponse, releaseContent } from './content.js';
import { addHeaders, encodeLocation, type HeaderRecord } from './headers.js';
import type { Host } from './host.js';
import { createReply, JSON_TYPE, type Reply } from './reply.js';
import { sendable } from './sendable.js';
import { synchronous } from './synchronous.js';

/** The response to a value. A stream in it is closed, unless the reply holds it or what was made of it. */
export function successReply(
  value: unknown,
  details: OperationDetails,
  options: ResponseOptions,
  host: Host,
): Reply {
  let mapped = value;
  let body: unknown;
  try {
    if (options.map) mapped = synchronous(options.map(value), 'map');
    const parts = partsFor(mapped, details, options);
    const statusFor = (sent: unknown): number =>
      parts?.status ?? statusOf(sent, details, options, host);
    body =
      parts && 'body' in parts ? parts.body : bodyOf(sendable(mapped), details, options, statusFor);
    if (body !== value && !isContent(body)) [value, mapped].forEach(releaseContent);

    const headers = headersOf(value, body, parts, options);
    const earlierType = host.header?.('content-type');
    if (earlierType !== undefined && isLabelledBy(earlierType, body))
      headers['content-type'] ??= earlierType;
    const json = {
      type: earlierType !== undefined && isJsonType(earlierType) ? earlierType : JSON_TYPE,
      isLeftToHost: host.serialises,
    };
    return createReply(statusFor(body), headers, body, options, json);
  } catch (thrown) {
    [value, mapped, body].forEach(releaseContent);
    throw thrown;
  }
}

function partsFor(
  value: unknown,
  { message, successes, props }: OperationDetails,
  options: ResponseOptions,
): ResponseParts | undefined {
  return value === undefined
    ? synchronous(options.onEmpty?.({ message, successes, props }), 'onEmpty')
    : synchronous(options.onValue?.(value, { message, successes, props }), 'onValue');
}

function bodyOf(
  value: unknown,
  { message, props }: OperationDetails,
  options: ResponseOptions,
  statusFor: (body: unknown) => number,
): unknown {
  if (!usesEnvelope(options) || isContent(value)) return value;
  // An envelope is an object, also when there is no value.
  const status = statusFor({});
  return writeEnvelope({ isOk: true, value, message, status, props }, options.envelope);
}

function headersOf(
  value: unknown,
  body: unknown,
  parts: ResponseParts | undefined,
  { headers: given, location }: ResponseOptions,
): HeaderRecord {
  const headers: HeaderRecord = {};
  addHeaders(headers, given);
  if (location !== undefined)
    headers.location = encodeLocation(synchronous(resolveLazy(location, value), 'location'));
  if (isResponse(body)) addHeaders(headers, headersToSend(body));
  addHeaders(headers, parts?.headers);
  return headers;
}

/** Whether a type that was set earlier is that of the body as it is. Under a JSON type, text is still quoted. */
function isLabelledBy(type: string, body: unknown): boolean {
  return typeof body === 'string' ? !isJsonType(type) : isContent(body);
}

function statusOf(
  body: unknown,
  { status }: OperationDetails,
  options: ResponseOptions,
  host: Host,
): number {
  if (isResponse(body)) return body.status;
  // An error status on an Operation is meant for the case that it fails.
  if (status !== undefined && status < 400) return status;
  const usual = options.location !== undefined ? 201 : body === undefined ? 204 : 200;
  return options.status ?? host.status?.() ?? usual;
}
