import type { HeaderRecord } from './headers.js';

/** What describes a success's body, or has a proxy send one. */
const ABOUT_BODY =
  /^(content-(type|length|encoding|language|location|disposition|range|digest|md5)|(repr-)?digest|etag|last-modified|transfer-encoding|location|x-accel-redirect|x-sendfile)$/;

/** What gives a response a lifetime, beside the directives of `Cache-Control` and its kin for CDNs. */
const LIFETIME = ['expires', 'age', 'x-accel-expires'];
const CACHE_CONTROL = /(^|-)(cache|surrogate)-control$/;
const LIFETIME_DIRECTIVE = /^(public|immutable|max-age|s-maxage|stale-)/i;

/** What is left, under a failure, of a header that was set for a success; `undefined` for nothing. */
export function underFailure(
  status: number,
  name: string,
  value: HeaderRecord[string],
): HeaderRecord[string] | undefined {
  const isOwn = name === 'location' ? status < 400 : name === 'content-range' && status === 416;
  if (ABOUT_BODY.test(name) && !isOwn) return undefined;
  if (status < 500) return value;
  if (LIFETIME.includes(name)) return undefined;
  if (!CACHE_CONTROL.test(name)) return value;

  const directives = String(value)
    .split(',')
    .map((directive) => directive.trim());
  return (
    directives.filter((directive) => !LIFETIME_DIRECTIVE.test(directive)).join(', ') || undefined
  );
}
