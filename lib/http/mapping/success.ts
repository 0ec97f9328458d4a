import { resolveLazy } from '../../core/internal.js';
import type { OperationDetails } from '../../operation/index.js';
import { writeEnvelope } from '../../operation/internal.js';
import { isJsonType } from '../../support/media-types.js';
import { usesEnvelope, type ResponseOptions, type ResponseParts } from '../options.js';
import { headersToSend, isContent, isResponse, releaseContent } from './content.js';
import type { Exchange } from './exchange.js';
import { addHeaders, encodeLocation, type HeaderRecord } from './headers.js';
import { createReply, JSON_TYPE, type Reply } from './reply.js';
import { sendable } from './sendable.js';
import { synchronous } from './synchronous.js';

/** Returns the reply to a value. A stream is closed, unless the reply sends it or content made from it. */
export function successReply(
  value: unknown,
  details: OperationDetails,
  exchange: Exchange,
  options: ResponseOptions = exchange.options,
): Reply {
  let mapped = value;
  let body: unknown;
  try {
    if (options.map) mapped = synchronous(options.map(value), 'map');
    const parts = overrideFor(mapped, details, options);
    const statusFor = (sent: unknown): number =>
      parts?.status ?? successStatus(sent, details, options, exchange);
    body =
      parts && 'body' in parts ? parts.body : bodyOf(sendable(mapped), details, options, statusFor);
    if (body !== value && !isContent(body)) [value, mapped].forEach(releaseContent);

    const headers = headersOf(value, body, parts, options);
    const presetType = exchange.presetHeader?.('content-type');
    if (presetType !== undefined && describesRawBody(presetType, body))
      headers['content-type'] ??= presetType;
    const json = {
      type: presetType !== undefined && isJsonType(presetType) ? presetType : JSON_TYPE,
      isLeftToFramework: exchange.serialisesJson?.(),
    };
    return createReply(statusFor(body), headers, body, options, json);
  } catch (thrown) {
    [value, mapped, body].forEach(releaseContent);
    throw thrown;
  }
}

function overrideFor(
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

/** Whether a preset content type describes the body unserialised. Under a JSON type, text is still quoted. */
function describesRawBody(type: string, body: unknown): boolean {
  return typeof body === 'string' ? !isJsonType(type) : isContent(body);
}

function successStatus(
  body: unknown,
  { status }: OperationDetails,
  options: ResponseOptions,
  exchange: Exchange,
): number {
  if (isResponse(body)) return body.status;
  // An error status on an Operation applies only if the Operation fails.
  if (status !== undefined && status < 400) return status;
  const defaultStatus = options.location !== undefined ? 201 : body === undefined ? 204 : 200;
  return options.status ?? exchange.presetStatus?.() ?? defaultStatus;
}
