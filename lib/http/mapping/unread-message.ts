// Hono's exceptions keep their text in a Response, but an error handler returns its own at once.
import { ignore } from '../../support/ignore.js';
import { essenceOf, isJsonType } from '../../support/media-types.js';
import { chunksOf, type Chunks } from '../../support/streams.js';
import type { FailureDecision } from './decision.js';
import { FrameworkFault, messageInBody } from './framework-errors.js';

/** A longer body is a document rather than a message. */
const MAX_BYTES = 4096;

/**
 * Returns a body that first reads the message of the primary error, or `undefined` if there is none
 * to read. `write` turns a decision into the body's bytes.
 */
export function bodyWithUnreadMessage(
  decision: FailureDecision,
  write: (decision: FailureDecision) => Uint8Array,
): Chunks | undefined {
  const fault = decision.primary.publicError;
  if (!FrameworkFault.is(fault) || !fault.unread) return undefined;
  const { httpStatus, unread } = fault;
  let isRead = false;
  return {
    async read() {
      if (isRead) return undefined;
      isRead = true;
      // If the text cannot be read, the name of the status stays as the message.
      const publicError = new FrameworkFault(httpStatus, await readMessage(unread).catch(ignore));
      const errors = decision.errors.map((error) =>
        error.publicError === fault ? { ...error, publicError } : error,
      );
      return write({ ...decision, errors });
    },
    close: ignore,
  };
}

/** Returns a plain text body, or the `message` of a JSON body, or else all of that JSON. */
async function readMessage(response: Response): Promise<string | undefined> {
  const type = response.headers.get('content-type') ?? 'text/plain';
  if (essenceOf(type) !== 'text/plain' && !isJsonType(type)) return undefined;
  // The clone leaves the body to `onError`, and to the next request if the exception is shared.
  const { body } = response.clone();
  const text = body ? await readText(chunksOf(body)) : undefined;
  return text && isJsonType(type) ? (messageInBody(JSON.parse(text)) ?? text) : text;
}

async function readText(chunks: Chunks): Promise<string | undefined> {
  const decoder = new TextDecoder();
  let text = '';
  let size = 0;
  for (let chunk = await chunks.read(); chunk; chunk = await chunks.read()) {
    size += chunk.length;
    if (size > MAX_BYTES) {
      chunks.close();
      return undefined;
    }
    text += decoder.decode(chunk, { stream: true });
  }
  return text;
}
