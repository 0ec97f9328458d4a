import { isRecord } from '../support/is-record.js';
import type { MockAnswer, MockCall, MockReply } from './mock-fetch-types.js';
import { untilAborted } from './until-aborted.js';

/** A timer set for longer than this fires at once. */
const LONGEST_DELAY = 2 ** 31 - 1;

const REPLY_FIELDS = ['status', 'headers', 'json', 'body', 'delay', 'networkError'];

/** Turns a route's answer into a fresh response. */
export async function respond(
  answer: MockAnswer,
  call: MockCall,
  signal: AbortSignal,
): Promise<Response> {
  const reply = typeof answer === 'function' ? await answer(call) : answer;
  // A route's own Response may be asked for again, and a body can be read only once.
  if (isResponse(reply)) return reply === answer ? copy(reply) : reply;

  checkReply(reply, call);
  if (reply.delay) await wait(reply.delay, signal);
  if (reply.networkError) {
    throw new TypeError('fetch failed', { cause: new Error('Simulated network failure') });
  }
  const headers = new Headers(reply.headers);
  const isJson = reply.json !== undefined;
  if (isJson && !headers.has('content-type')) headers.set('content-type', 'application/json');
  const body = isJson ? JSON.stringify(reply.json) : reply.body;
  return new Response(call.method === 'HEAD' ? null : body, {
    status: reply.status ?? 200,
    headers,
  });
}

/** Not `instanceof`, since a test may use another implementation's Response. */
function isResponse(reply: MockReply | Response): reply is Response {
  return 'arrayBuffer' in Object(reply);
}

const bodies = /* @__PURE__ */ new WeakMap<Response, Promise<ArrayBuffer>>();

/** Not `clone`: cancelling a clone's body waits until the original's is cancelled too. */
async function copy(response: Response): Promise<Response> {
  if (!response.body) return response.clone();
  const bytes = bodies.get(response) ?? response.arrayBuffer();
  bodies.set(response, bytes);
  return new Response(await bytes, response);
}

/** Catches data returned in place of `{ json: data }`, which would pass for an empty 200. */
function checkReply(reply: unknown, { route = '' }: MockCall): void {
  if (!isRecord(reply) || Object.keys(reply).some((key) => !REPLY_FIELDS.includes(key))) {
    throw new TypeError(
      `mockFetch: the answer to "${route}" must be a Response or have only ${REPLY_FIELDS.join(', ')}. Send data as { json: data }`,
    );
  }
}

function wait(milliseconds: number, signal: AbortSignal): Promise<void> {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const elapse = (): Promise<void> =>
    new Promise((resolve) => {
      if (milliseconds <= LONGEST_DELAY) timer = setTimeout(resolve, milliseconds);
    });
  return untilAborted(signal, elapse).finally(() => {
    clearTimeout(timer);
  });
}
