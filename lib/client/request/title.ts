import type { ClientRequest } from '../exchange.js';

export type Target = Pick<ClientRequest, 'method' | 'url'>;

/** The request for a message: its method and URL, without the query. */
export function titleOf({ method, url }: Target): string {
  return `${method} ${withoutSecretParts(url)}`;
}

/** A text without the queries, fragments and credentials of the URLs in it. */
export function withoutSecretParts(text: string): string {
  return text.replace(/[?#]\S+|(?<=\/\/)[^/\s]*@/g, '');
}
