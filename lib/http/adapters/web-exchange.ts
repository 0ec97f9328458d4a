import type { Reply } from '../mapping/reply.js';
import { ServerExchange } from './server-exchange.js';
import { webResponse } from './web-response.js';

/** Sends by returning a Web `Response`. */
export class WebExchange extends ServerExchange<Response, Request> {
  protected override isClientGone(): boolean {
    return this.request.signal.aborted;
  }

  protected write(reply: Reply): Response {
    return webResponse(reply, this);
  }
}
