import { EventEmitter } from 'node:events';
import { RequestError, type Transport } from '../client/index.js';
import type { Attempt, Send } from '../client/internal.js';
import { originCheck } from './origins.js';
import { requestWithRawHeaders, type RawHeaders, type Sender } from './raw-headers.js';
import { requestOptions } from './request.js';
import { UndiciResponse } from './response.js';

/** An `Agent`, a `Pool` or any other dispatcher of undici. */
export interface UndiciDispatcher {
  /** Sends a request. */
  request(options: never): Promise<unknown>;
}

let globalDispatcher: (() => UndiciDispatcher) | undefined;

const originChecks = /* @__PURE__ */ new WeakMap<Sender, ReturnType<typeof originCheck>>();

/**
 * Creates a transport that sends a client's requests through undici, which uses far less CPU than
 * `fetch`. The default dispatcher is undici's global dispatcher.
 *
 * @example
 * ```ts
 * const api = createClient({ baseUrl: 'https://shop.example/v1', transport: undiciTransport() });
 * ```
 */
export function undiciTransport(dispatcher?: UndiciDispatcher): Transport {
  const send: Send = async (outgoing, attempt) => {
    // Cast: the public type is minimal, so that it fits every version of undici.
    const sender = (dispatcher ?? (globalDispatcher ??= await loadUndici(attempt))()) as Sender;
    if (attempt.options.init?.integrity ?? attempt.client.init?.integrity)
      attempt.fail(new RequestError('The undici transport cannot check init.integrity'));
    attempt.throwIfOver();

    // undici accepts an EventEmitter as a signal, which is much cheaper than an AbortSignal.
    const signal = new EventEmitter();
    attempt.own(() => {
      if (attempt.failure) signal.emit('abort');
    });
    const options = requestOptions(outgoing, attempt, signal, 'isMockActive' in sender);
    checkOrigin(sender, options.origin, attempt);
    let rawHeaders: RawHeaders | undefined;
    const data = await requestWithRawHeaders(sender, options, (headers) => (rawHeaders = headers));
    return new UndiciResponse(data, rawHeaders, outgoing.url);
  };
  return { '~send': send };
}

/** Fails the attempt if the dispatcher would send the request to a server that it does not name. */
function checkOrigin(sender: Sender, origin: string, attempt: Attempt): void {
  let reaches = originChecks.get(sender);
  if (!reaches) originChecks.set(sender, (reaches = originCheck(sender)));
  if (reaches(origin, attempt.client.baseUrl)) return;
  const message = `The dispatcher is bound to another origin than ${origin}: use an Agent`;
  attempt.fail(new RequestError(message));
  attempt.throwIfOver();
}

async function loadUndici(attempt: Attempt): Promise<() => UndiciDispatcher> {
  try {
    return (await import('undici')).getGlobalDispatcher;
  } catch (cause) {
    const message = 'twotrack/undici could not load undici. Run: npm install undici@7';
    attempt.fail(new RequestError(message, { cause }));
    throw cause;
  }
}
