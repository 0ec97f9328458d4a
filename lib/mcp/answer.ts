import { isUtf8 } from 'node:buffer';
import type { CallToolResult } from '@modelcontextprotocol/server';
import { DecodeError, ResponseError, type ClientResponse } from '../client/index.js';
import { describe } from '../faults/internal.js';
import { essenceOf, isJsonType, isTextType } from '../support/media-types.js';
import { ASK_FOR_LESS, fitBody, fitText } from './fit.js';
import { listen } from './listen.js';
import { LONGEST_SECRET, type Redact } from './redact.js';
import type { Settings } from './settings.js';
import type { Shortened } from './shorten.js';

/** As base64, this is well inside the 10 MiB that clients accept for a message. */
const MAX_BYTES = 4 * 1024 * 1024;

/** The headers that lead to more, whether they are declared or not. */
const PAGING = /^(link|location|content-range|(x-)?(total|next|page|pagination)(-.*)?)$/;

const TOO_LARGE = `The response is too large to read. ${ASK_FOR_LESS}`;

/** A success whose body is whole, or a stream of events or lines. */
export type Undecoded = ClientResponse<Uint8Array | ReadableStream<Uint8Array>>;

export interface Presentation extends Pick<Settings, 'maxAnswerLength' | 'timeout'> {
  readonly redact: Redact;
}

/** The body, and after it the status and the headers that matter, unless those say nothing. */
export async function successOf(
  response: Undecoded,
  declared: readonly string[],
  how: Presentation,
): Promise<CallToolResult> {
  const { status, headers, body } = response;
  const spellings = new Map(declared.map((name) => [name.toLowerCase(), name]));
  const lines = [...headers]
    .filter(([name]) => (spellings.has(name) || PAGING.test(name)) && name !== 'set-cookie')
    .map(
      ([name, value]) =>
        `${spellings.get(name) ?? name.replace(/\b\w/g, (first) => first.toUpperCase())}: ${value}`,
    );
  if (ArrayBuffer.isView(body) && body.length === 0)
    return textAnswer([`HTTP ${status}, no content`, ...lines], how);

  const { content } = await bodyAnswer(response, how);
  const isPlain = status === 200 && lines.length === 0;
  return {
    content: isPlain
      ? content
      : [...content, textOf(how.redact([`HTTP ${status}`, ...lines].join('\n')))],
  };
}

/** Text is passed on as the API wrote it, so that a 64-bit id keeps its digits. */
async function bodyAnswer(
  { status, headers, body }: Undecoded,
  how: Presentation,
): Promise<CallToolResult> {
  const label = headers.get('content-type') ?? '';
  if (!ArrayBuffer.isView(body)) {
    const { text, notice = '' } = await listen(body, label, how);
    return answerOf({ text: how.redact(text), notice: how.redact(notice) });
  }

  const bytes = Buffer.from(body.buffer, body.byteOffset, body.length);
  const mimeType = essenceOf(label) || 'application/octet-stream';
  const type = (['image', 'audio'] as const).find((kind) => mimeType.startsWith(`${kind}/`));
  const looksLikeText = !type && isUtf8(bytes) && !bytes.includes(0);
  if (isJsonType(mimeType) || isTextType(mimeType) || looksLikeText)
    return answerOf(fitBody(bytes, label, how.maxAnswerLength, how.redact));

  const leftOut = (reason: string): CallToolResult =>
    textAnswer(
      [`HTTP ${status}. [Left out: ${bytes.length} bytes of ${mimeType}, ${reason}.]`],
      how,
    );
  if (bytes.length > MAX_BYTES) return leftOut(`over the limit of ${MAX_BYTES}`);
  const readable = `${mimeType} ${bytes.toString()}`;
  if (how.redact(readable) !== readable) return leftOut('which hold a credential');

  const data = bytes.toString('base64');
  return {
    content: [
      type
        ? { type, mimeType, data }
        : { type: 'resource', resource: { uri: 'twotrack:answer', mimeType, blob: data } },
    ],
  };
}

export function failureOf(error: unknown, advice: string, how: Presentation): CallToolResult {
  return { ...textAnswer(linesOf(error, advice), how), isError: true };
}

function linesOf(error: unknown, advice: string): string[] {
  if (DecodeError.is(error) && isOverLimit(error)) return [`HTTP ${error.status}`, TOO_LARGE];
  if (!ResponseError.is(error)) return [describe(error)];
  const { status, retryAfter, text } = error;
  return [
    `HTTP ${status}`,
    status === 401 || status === 403 ? advice : '',
    retryAfter === undefined ? '' : `Retry after ${retryAfter} seconds.`,
    isOverLimit(error) ? TOO_LARGE : text,
  ].filter(Boolean);
}

function isOverLimit({ cause }: Error): boolean {
  return cause instanceof RangeError && cause.message.includes('maxBodyBytes');
}

function textAnswer(lines: string[], { redact, maxAnswerLength }: Presentation): CallToolResult {
  const start = lines.map((line) => line.slice(0, maxAnswerLength + LONGEST_SECRET)).join('\n');
  const length = lines.reduce((sum, line) => sum + line.length, lines.length - 1);
  return answerOf(fitText(start, length, maxAnswerLength, redact));
}

function answerOf({ text, notice }: Shortened): CallToolResult {
  return { content: [text, notice].flatMap((one) => (one ? textOf(one) : [])) };
}

export function textOf(text: string): { type: 'text'; text: string } {
  return { type: 'text', text };
}
