import { describe } from '../faults/internal.js';
import { ignore } from '../support/ignore.js';
import { itemsOfType } from '../support/media-types.js';
import type { Settings } from './settings.js';
import type { Shortened } from './shorten.js';

/** The start of a stream of events or lines: its whole items until it ends, or time or room runs out. */
export async function listen(
  body: ReadableStream<Uint8Array>,
  type: string,
  { timeout, maxAnswerLength }: Pick<Settings, 'timeout' | 'maxAnswerLength'>,
): Promise<Shortened> {
  const reader = body.getReader();
  const decoder = new TextDecoder();
  let text = '';
  let reason: string | undefined;
  const stop = (why: string): void => {
    reason ??= why;
    reader.cancel().catch(ignore);
  };
  const timer = setTimeout(
    stop,
    Math.min(timeout, 2 ** 31 - 1),
    `was still open after ${timeout} ms`,
  );
  try {
    for (let read = await reader.read(); !read.done; read = await reader.read()) {
      text += decoder.decode(read.value, { stream: true });
      if (text.length > maxAnswerLength) stop('is longer than an answer may be');
    }
  } catch (thrown) {
    reason = `broke off (${describe(thrown)})`;
  } finally {
    clearTimeout(timer);
  }
  if (reason === undefined) return { text };

  // Half an item could also be half a credential, which would not be recognised.
  const ending = itemsOfType(type) === 'events' ? /(\r\n|\n|\r(?!\n)){2}/g : /\n/g;
  const last = [...text.slice(0, maxAnswerLength).matchAll(ending)].at(-1);
  const whole = last ? text.slice(0, last.index + last[0].length) : '';
  return { text: whole, notice: `[The stream ${reason}. These are its whole items until then.]` };
}
