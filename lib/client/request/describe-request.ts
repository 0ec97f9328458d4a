import type { ClientRequest } from '../exchange.js';

export type Target = Pick<ClientRequest, 'method' | 'url'>;

/** Describes a request for an error message: its method and its URL, without the query. */
export function describeRequest({ method, url }: Target): string {
  return `${method} ${withoutSecretParts(url)}`;
}

/** Removes the query, the fragment and the credentials from every URL in a text. */
export function withoutSecretParts(text: string): string {
  return text.replace(/[?#]\S+|(?<=\/\/)[^/\s]*@/g, '');
}
