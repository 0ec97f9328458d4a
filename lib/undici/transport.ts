import { EventEmitter } from 'node:events';
import type { Dispatcher } from 'undici';
import { RequestError, type Transport } from '../client/index.js';
import type { Attempt, Send } from '../client/internal.js';
import { requestOptions } from './request.js';
import { UndiciResponse } from './response.js';

/** An `Agent`, a `Pool` or any other dispatcher of undici. */
export interface UndiciDispatcher {
  /** Sends a request. */
  request(options: never): Promise<unknown>;
}

type Sender = Pick<Dispatcher, 'request'>;

let globalDispatcher: (() => UndiciDispatcher) | undefined;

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
    const data = await sender.request(requestOptions(outgoing, attempt, signal));
    return new UndiciResponse(data, outgoing.url);
  };
  return { '~send': send };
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
