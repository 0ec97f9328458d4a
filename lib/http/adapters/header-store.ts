import { headerOnFailure } from '../mapping/failure-headers.js';
import type { Reply } from '../mapping/reply.js';

export type HeaderValue = number | string | string[];

/** The headers of a response that is still to be sent, with Node's methods. */
export interface HeaderStore {
  getHeaders(): Record<string, HeaderValue | undefined>;
  getHeader(name: string): HeaderValue | undefined;
  setHeader(name: string, value: string | string[]): unknown;
  removeHeader(name: string): unknown;
}

/**
 * Writes a reply's headers over those that middleware and the handler have set. Returns a function
 * that restores the replaced values, for a success whose body turns out to be unsendable.
 */
export function writeHeaders(
  { status, headers, isFailure }: Reply,
  store: HeaderStore,
): () => void {
  if (isFailure) dropSuccessHeaders(status, store);
  const replaced: [name: string, value: HeaderValue | undefined][] = [];
  for (const name in headers) {
    const value = headers[name] ?? '';
    const earlier = store.getHeader(name);
    replaced.push([name, earlier]);
    const isMerged = earlier !== undefined && (name === 'set-cookie' || name === 'vary');
    // Duplicates are removed, because a Response that the framework made repeats the earlier values.
    store.setHeader(name, isMerged ? [...new Set([earlier, value].flat().map(String))] : value);
  }
  return () => {
    for (const [name, value] of replaced) put(name, value, store);
  };
}

function dropSuccessHeaders(status: number, store: HeaderStore): void {
  for (const [name, value = ''] of Object.entries(store.getHeaders())) {
    const earlier = typeof value === 'number' ? String(value) : value;
    const kept = headerOnFailure(status, name, earlier);
    if (kept !== earlier) put(name, kept, store);
  }
}

function put(name: string, value: HeaderValue | undefined, store: HeaderStore): void {
  if (value === undefined) store.removeHeader(name);
  else store.setHeader(name, typeof value === 'number' ? String(value) : value);
}
