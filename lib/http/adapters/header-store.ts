import { underFailure } from '../mapping/failure-headers.js';
import type { Reply } from '../mapping/reply.js';

export type HeaderValue = number | string | string[];

/** The headers of a response that is still to be sent, in the words of Node. */
export interface HeaderStore {
  getHeaders(): Record<string, HeaderValue | undefined>;
  getHeader(name: string): HeaderValue | undefined;
  setHeader(name: string, value: string | string[]): unknown;
  removeHeader(name: string): unknown;
}

/** What a store held under some names. */
export type Earlier = [name: string, value: HeaderValue | undefined][];

export function textOf(value: HeaderValue | undefined): string | undefined {
  return value === undefined ? undefined : String(value);
}

/** Lays a reply's headers over those that middleware and the handler have set, and gives what it replaced. */
export function writeHeaders({ status, headers, isFailure }: Reply, store: HeaderStore): Earlier {
  if (isFailure) dropThoseOfSuccess(status, store);
  const replaced: Earlier = [];
  for (const name in headers) {
    const value = headers[name] ?? '';
    const earlier = store.getHeader(name);
    replaced.push([name, earlier]);
    const addsUp = earlier !== undefined && (name === 'set-cookie' || name === 'vary');
    // A Response that the framework made has the earlier ones already.
    store.setHeader(name, addsUp ? [...new Set([earlier, value].flat().map(String))] : value);
  }
  return replaced;
}

/** Takes back the headers of a success that turned out to have no JSON. */
export function restoreHeaders(replaced: Earlier, store: HeaderStore): void {
  for (const [name, value] of replaced) put(name, value, store);
}

function dropThoseOfSuccess(status: number, store: HeaderStore): void {
  for (const [name, value = ''] of Object.entries(store.getHeaders())) {
    const earlier = typeof value === 'number' ? String(value) : value;
    const left = underFailure(status, name, earlier);
    if (left !== earlier) put(name, left, store);
  }
}

function put(name: string, value: HeaderValue | undefined, store: HeaderStore): void {
  if (value === undefined) store.removeHeader(name);
  else store.setHeader(name, typeof value === 'number' ? String(value) : value);
}
