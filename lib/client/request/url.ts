import { tryInternal } from '../../core/internal.js';
import { ignore } from '../../support/ignore.js';
import type { CallOptions, ClientOptions } from '../options.js';
import { entriesOf } from './headers.js';

/** A `{name}` in a path or a server's URL. */
export const PLACEHOLDER = /\{([^{}]+)\}/g;

const ABSOLUTE = /^[a-z][a-z\d+.-]*:\/\//i;

/** Builds the URL of a call. Its errors name the cause but never a value, which may be a secret. */
export function buildUrl(
  client: ClientOptions,
  path: string | URL,
  { params = {}, query = '' }: Pick<CallOptions, 'params' | 'query'>,
): string {
  const url = resolveUrl(client, typeof path === 'string' ? fillTemplate(path, params) : path.href);
  return addQuery(url, queryText(query)).href;
}

/**
 * Fills a path's placeholders. Braces in the query or the fragment are data, as in
 * `?fields=owner{name}`, unless they refer to a parameter.
 */
function fillTemplate(template: string, params: Readonly<Record<string, unknown>>): string {
  const textFor = (name: string): string => encode(name, params[name]);
  const end = template.search(/[?#]/);
  if (end < 0) return fillPath(template, textFor);

  const [path, rest] = [template.slice(0, end), template.slice(end)];
  const filled = rest.replace(PLACEHOLDER, (braces, name: string, index: number) =>
    Object.hasOwn(params, name) && (rest[index - 1] === '=' || !path.includes(braces))
      ? textFor(name)
      : braces,
  );
  return fillPath(path, textFor) + filled;
}

function queryText(query: NonNullable<CallOptions['query']>): string {
  if (typeof query === 'string') return query.replace(/^\?/, '');
  const pairs: string[] = [];
  for (const [name, values] of entriesOf(query)) {
    for (const value of Array.isArray(values) ? values : [values]) {
      if (value != null) pairs.push(`${encodeURIComponent(name)}=${encode(name, value)}`);
    }
  }
  return pairs.join('&');
}

/** Replaces each placeholder with the encoded text of its parameter. */
export function fillPath(path: string, textFor: (name: string) => string): string {
  return path.replace(PLACEHOLDER, (_placeholder, name: string) => {
    const text = textFor(name);
    // Encoding does not make these safe: URLs treat `%2E%2E` as `..`, and an empty segment changes
    // the path.
    if (/^\.{0,2}$/.test(text))
      throw new TypeError(`The parameter ${name} is missing, empty, . or ..`);
    return text;
  });
}

/** Parses an http(s) URL. In a browser, the URL may be relative to the page. */
export function parseUrl(text: string | URL): URL {
  const url = tryInternal(() => new URL(text, pageUrl()), ignore).value;
  if (!url || !/^https?:$/.test(url.protocol))
    throw new TypeError('The URL is not http(s), or lacks a baseUrl');
  if (url.username || url.password) throw new TypeError('The URL holds credentials: use a header');
  return url;
}

/** Returns the base URL of the current page or worker, or `undefined` on a server. */
export function pageUrl(): string | undefined {
  // Cast: only browsers have these globals.
  const { document, location } = globalThis as Partial<typeof globalThis>;
  return document?.baseURI ?? location?.href;
}

function resolveUrl({ baseUrl, allowedOrigins = [] }: ClientOptions, path: string): URL {
  if (baseUrl === undefined) return parseUrl(path);
  if (!ABSOLUTE.test(path)) return appendPath(parseUrl(baseUrl), path);
  const url = parseUrl(path);
  if ([baseUrl, ...allowedOrigins].some((allowed) => parseUrl(allowed).origin === url.origin))
    return url;
  throw new TypeError(`${url.origin} is not among the allowedOrigins`);
}

/** Appends a path to a base URL, and keeps the base's own path and query. */
function appendPath({ origin, pathname, search }: URL, path: string): URL {
  const folder = /^[^?#]/.test(path) ? pathname.replace(/\/?$/, '/') : pathname;
  return addQuery(new URL(origin + folder + path.replace(/^\/+/, '')), search.slice(1));
}

/** Appends to the query as text, because `searchParams` would re-encode the existing query. */
function addQuery(url: URL, query: string): URL {
  if (query) url.search = url.search ? `${url.search}&${query}` : query;
  return url;
}

function encode(name: string, value: unknown): string {
  const plain = value instanceof Date && !isNaN(+value) ? value.toISOString() : value;
  if (['string', 'number', 'bigint', 'boolean'].includes(typeof plain))
    return encodeURIComponent(String(plain));
  throw new TypeError(`The parameter ${name} is missing, or not text, a number or a date`);
}
