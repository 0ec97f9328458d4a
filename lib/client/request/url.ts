import { ignore } from '../../core/callbacks.js';
import { Result } from '../../core/index.js';
import type { CallOptions, ClientOptions } from '../options.js';
import { entriesOf } from './headers.js';

/** A `{name}` in a path or a server's URL. */
export const PLACEHOLDER = /\{([^{}]+)\}/g;

const ABSOLUTE = /^[a-z][a-z\d+.-]*:\/\//i;

/** The URL for a call. What it throws names the cause, and never a value, which may be a secret. */
export function buildUrl(
  { baseUrl, allowedOrigins = [] }: ClientOptions,
  path: string,
  { params = {}, query = {} }: CallOptions,
): string {
  const filled = path.replace(PLACEHOLDER, (_placeholder, name: string) => {
    const text = textOf(name, params[name]);
    // Encoding does not protect these: URLs treat `%2E%2E` as `..`, and an empty one shifts the path.
    if (/^\.{0,2}$/.test(text)) throw new TypeError(`The parameter ${name} is empty, . or ..`);
    return encodeURIComponent(text);
  });

  const base = baseUrl === undefined ? undefined : parseUrl(baseUrl);
  const url = base && !ABSOLUTE.test(filled) ? append(base, filled) : parseUrl(filled);
  if (
    base &&
    url.origin !== base.origin &&
    !allowedOrigins.some((allowed) => parseUrl(allowed).origin === url.origin)
  ) {
    throw new TypeError(`${url.origin} is not among the allowedOrigins`);
  }

  const pairs: string[] = [];
  for (const [name, values] of entriesOf(query)) {
    for (const value of [values].flat()) {
      if (value != null)
        pairs.push(`${encodeURIComponent(name)}=${encodeURIComponent(textOf(name, value))}`);
    }
  }
  if (pairs.length > 0) addQuery(url, pairs.join('&'));
  return url.href;
}

/** Parses a URL that may be fetched; in a browser it may be relative to the page. */
export function parseUrl(text: string | URL): URL {
  const url = Result.try(() => new URL(text, pageUrl()), ignore).value;
  if (!url || !/^https?:$/.test(url.protocol))
    throw new TypeError('The URL is not http(s), or lacks a baseUrl');
  if (url.username || url.password) throw new TypeError('The URL holds credentials: use a header');
  return url;
}

/** What a page or worker resolves URLs against; `undefined` on a server. */
export function pageUrl(): string | undefined {
  // Cast: only browsers have them.
  const { document, location } = globalThis as Partial<typeof globalThis>;
  return document?.baseURI ?? location?.href;
}

/** Keeps the base's path and query. */
function append(base: URL, path: string): URL {
  const separator = /^[^?#]/.test(path) ? '/' : '';
  const folder = separator ? base.pathname.replace(/\/$/, '') : base.pathname;
  const url = new URL(base.origin + folder + separator + path.replace(/^\/+/, ''));
  if (base.search) addQuery(url, base.search.slice(1));
  return url;
}

/** As text, since `searchParams` would encode the query that is there anew. */
function addQuery(url: URL, query: string): void {
  url.search = url.search ? `${url.search}&${query}` : query;
}

function textOf(name: string, value: unknown): string {
  if (value instanceof Date && !isNaN(+value)) return value.toISOString();
  if (['string', 'number', 'bigint', 'boolean'].includes(typeof value)) return String(value);
  throw new TypeError(`The parameter ${name} is missing, or not text, a number or a date`);
}
