import { isUtf8 } from 'node:buffer';
import type { CallToolResult } from '@modelcontextprotocol/server';
import { ResponseError } from '../client/index.js';
import { decodeText } from '../client/internal.js';
import { describe } from '../faults/internal.js';
import { essenceOf, isJsonType, isTextType, itemsOfType } from '../support/media-types.js';
import { listen } from './listen.js';
import type { Redact } from './redact.js';
import type { Settings } from './settings.js';
import { shortenJson } from './shorten.js';

/** As base64, this is well inside the 10 MiB that clients accept for a message. */
const MAX_BYTES = 4 * 1024 * 1024;

/** The headers that lead to more, whether they are declared or not. */
const PAGING = /^(link|location|content-range|(x-)?(total|next|page|pagination)(-.*)?)$/;

export interface Presentation extends Pick<Settings, 'maxAnswerLength' | 'timeout'> {
  readonly redact: Redact;
}

/** The body, and after it the status and the headers that matter, unless those say nothing. */
export async function successOf(
  response: Response,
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
  if (!body) return textAnswer([`HTTP ${status}, no content`, ...lines].join('\n'), how);

  const { content } = await bodyAnswer(response, body, how);
  const isPlain = status === 200 && lines.length === 0;
  return {
    content: isPlain
      ? content
      : [...content, textOf(how.redact([`HTTP ${status}`, ...lines].join('\n')))],
  };
}

/** Text is passed on as the API wrote it, so that a 64-bit id keeps its digits. */
async function bodyAnswer(
  response: Response,
  body: ReadableStream<Uint8Array>,
  how: Presentation,
): Promise<CallToolResult> {
  const { status, headers } = response;
  const label = headers.get('content-type') ?? '';
  if (itemsOfType(label)) {
    const { text, notice } = await listen(body, label, how);
    return { content: [text, notice].flatMap((one) => (one ? textOf(how.redact(one)) : [])) };
  }

  const bytes = Buffer.from(await response.arrayBuffer());
  const mimeType = essenceOf(label) || 'application/octet-stream';
  const type = (['image', 'audio'] as const).find((kind) => mimeType.startsWith(`${kind}/`));
  const looksLikeText = !type && isUtf8(bytes) && !bytes.includes(0);
  if (isJsonType(mimeType) || isTextType(mimeType) || looksLikeText)
    return textAnswer(decodeText(bytes, label), how);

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
  const fitting = text.length <= maxAnswerLength ? { text } : shortenJson(text, maxAnswerLength);
  if (fitting)
    return { content: [textOf(fitting.text), ...(fitting.notice ? [textOf(fitting.notice)] : [])] };
  const kept = text.slice(0, maxAnswerLength).replace(/[\ud800-\udbff]$/, '');
  const notice = `[Cut after ${kept.length} of ${text.length} characters. Ask for less, with a filter or a smaller page.]`;
  return { content: [textOf(`${kept}\n${notice}`)] };
}

export function textOf(text: string): { type: 'text'; text: string } {
  return { type: 'text', text };
}
