import type { HeaderRecord } from './headers.js';

/** The headers that describe a success's body, or make a proxy send one. */
const BODY_HEADER =
  /^(content-(type|length|encoding|language|location|disposition|range|digest|md5)|(repr-)?digest|etag|last-modified|transfer-encoding|location|x-accel-redirect|x-sendfile)$/;

/** The headers that set a cache lifetime, besides `Cache-Control` and its variants for CDNs. */
const LIFETIME = ['expires', 'age', 'x-accel-expires'];
const CACHE_CONTROL = /(^|-)(cache|surrogate)-control$/;
const LIFETIME_DIRECTIVE = /^(public|immutable|max-age|s-maxage|stale-)/i;

/** Returns the value that a success's header keeps on a failure, or `undefined` to remove it. */
export function headerOnFailure(
  status: number,
  name: string,
  value: HeaderRecord[string],
): HeaderRecord[string] | undefined {
  const belongsToStatus =
    name === 'location' ? status < 400 : name === 'content-range' && status === 416;
  if (BODY_HEADER.test(name) && !belongsToStatus) return undefined;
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
