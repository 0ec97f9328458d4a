import { memberOf } from './json.js';

/** One HTTP request, with the ids of the JSON-RPC requests in it that have not been cancelled. */
interface Exchange {
  readonly session: string;
  readonly ids: Set<unknown>;
  readonly abort: () => void;
}

/**
 * Up to protocol 2025-11-25, a client cancels a call by posting `notifications/cancelled`. The SDK
 * gives each HTTP request a new server, which knows nothing of that call, so this class finds it.
 * Every client counts its request ids from the same start, so an id is matched only within a session.
 */
export class Cancellations {
  private readonly exchanges = new Set<Exchange>();

  /**
   * Acts on the cancellations among `messages`, and calls `abort` once all the requests among them
   * are cancelled. Returns a function to call when the HTTP request is over.
   */
  watch(session: string, messages: readonly unknown[], abort: () => void): () => void {
    const exchange = { session, ids: new Set<unknown>(), abort };
    for (const message of messages) {
      const [method, id] = [memberOf(message, 'method'), memberOf(message, 'id')];
      if (method === 'notifications/cancelled')
        this.cancel(session, memberOf(memberOf(message, 'params'), 'requestId'));
      else if (method !== undefined && id !== undefined) exchange.ids.add(id);
    }
    this.exchanges.add(exchange);
    return () => this.exchanges.delete(exchange);
  }

  private cancel(session: string, id: unknown): void {
    for (const exchange of this.exchanges)
      if (exchange.session === session && exchange.ids.delete(id) && exchange.ids.size === 0)
        exchange.abort();
  }
}
