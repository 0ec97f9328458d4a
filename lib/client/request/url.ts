import { tryInternal } from '../../core/internal.js';
import { ignore } from '../../support/ignore.js';
import type { CallOptions, ClientOptions } from '../options.js';
import { entriesOf } from './headers.js';

/** A `{name}` in a path or a server's URL. */
export const PLACEHOLDER = /\{([^{}]+)\}/g;

const ABSOLUTE = /^[a-z][a-z\d+.-]*:\/\//i;

/** The URL for a call. What it throws names the cause, and never a value, which may be a secret. */
export function buildUrl(
  client: ClientOptions,
  path: string | URL,
  { params = {}, query = '' }: Pick<CallOptions, 'params' | 'query'>,
): string {
  const url = locate(client, typeof path === 'string' ? fillTemplate(path, params) : path.href);
  return addQuery(url, queryText(query)).href;
}

/** Braces after the path are data, as in `?fields=owner{name}`, unless a parameter is meant for them. */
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

/** Puts each parameter's encoded text in its place. */
export function fillPath(path: string, textFor: (name: string) => string): string {
  return path.replace(PLACEHOLDER, (_placeholder, name: string) => {
    const text = textFor(name);
    // Encoding does not protect these: URLs treat `%2E%2E` as `..`, and an empty one shifts the path.
    if (/^\.{0,2}$/.test(text))
      throw new TypeError(`The parameter ${name} is missing, empty, . or ..`);
    return text;
  });
}

/** Parses a URL that may be fetched; in a browser it may be relative to the page. */
export function parseUrl(text: string | URL): URL {
  const url = tryInternal(() => new URL(text, pageUrl()), ignore).value;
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

function locate({ baseUrl, allowedOrigins = [] }: ClientOptions, path: string): URL {
  if (baseUrl === undefined) return parseUrl(path);
  if (!ABSOLUTE.test(path)) return append(parseUrl(baseUrl), path);
  const url = parseUrl(path);
  if ([baseUrl, ...allowedOrigins].some((allowed) => parseUrl(allowed).origin === url.origin))
    return url;
  throw new TypeError(`${url.origin} is not among the allowedOrigins`);
}

/** Keeps the base's path and query. */
function append({ origin, pathname, search }: URL, path: string): URL {
  const folder = /^[^?#]/.test(path) ? pathname.replace(/\/?$/, '/') : pathname;
  return addQuery(new URL(origin + folder + path.replace(/^\/+/, '')), search.slice(1));
}

/** As text, since `searchParams` would encode the query that is there anew. */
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
