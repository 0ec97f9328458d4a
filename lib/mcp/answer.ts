import { isUtf8 } from 'node:buffer';
import type { CallToolResult } from '@modelcontextprotocol/server';
import { ResponseError } from '../client/index.js';
import { decodeText } from '../client/internal.js';
import { describe } from '../faults/internal.js';
import { isJsonType, isTextType } from '../support/media-types.js';
import type { Redact } from './redact.js';

/** As base64, this is well inside the 10 MiB that clients accept for a message. */
const MAX_BYTES = 4 * 1024 * 1024;

export interface Presentation {
  readonly redact: Redact;
  readonly maxAnswerLength: number;
}

/** Text is passed on as the API wrote it, so that a 64-bit id keeps its digits. */
export async function successOf(response: Response, how: Presentation): Promise<CallToolResult> {
  const { status, headers } = response;
  const bytes = Buffer.from(await response.arrayBuffer());
  if (bytes.length === 0) {
    const location = headers.get('location');
    return textAnswer(
      `HTTP ${status}, no content${location ? `\nLocation: ${location}` : ''}`,
      how,
    );
  }

  const mimeType =
    headers
      .get('content-type')
      ?.replace(/\s*;.*/s, '')
      .toLowerCase() || 'application/octet-stream';
  const type = (['image', 'audio'] as const).find((kind) => mimeType.startsWith(`${kind}/`));
  const looksLikeText = !type && isUtf8(bytes) && !bytes.includes(0);
  if (isJsonType(mimeType) || isTextType(mimeType) || looksLikeText)
    return textAnswer(decodeText(bytes, headers.get('content-type')), how);

  const leftOut = (reason: string): CallToolResult =>
    textAnswer(`HTTP ${status}. [Left out: ${bytes.length} bytes of ${mimeType}, ${reason}.]`, how);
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
  if (!ResponseError.is(error)) return { ...textAnswer(describe(error), how), isError: true };
  const { status, retryAfter, text } = error;
  const lines = [
    `HTTP ${status}`,
    status === 401 || status === 403 ? advice : '',
    retryAfter === undefined ? '' : `Retry after ${retryAfter} seconds.`,
    text,
  ];
  return { ...textAnswer(lines.filter(Boolean).join('\n'), how), isError: true };
}

/** Redacts first, because a cut could leave half a secret that no longer matches. */
function textAnswer(whole: string, { redact, maxAnswerLength }: Presentation): CallToolResult {
  const text = redact(whole);
  if (text.length <= maxAnswerLength) return { content: [{ type: 'text', text }] };
  const kept = text.slice(0, maxAnswerLength).replace(/[\ud800-\udbff]$/, '');
  const notice = `[Cut after ${kept.length} of ${text.length} characters. Ask for less, with a filter or a smaller page.]`;
  return { content: [{ type: 'text', text: `${kept}\n${notice}` }] };
}
