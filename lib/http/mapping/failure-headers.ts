import type { HeaderRecord } from './headers.js';

/** The headers that describe a body, or make a proxy send one. */
const BODY_HEADER =
  /^(content-(type|length|encoding|language|location|disposition|digest|md5)|(repr-)?digest|transfer-encoding|x-accel-redirect|x-sendfile)$/;

/** The headers that describe a success's resource. An error may ask for them too, as a 416 does. */
const RESOURCE_HEADER = /^(content-range|etag|last-modified|location)$/;

/** The headers that set a cache lifetime, besides `Cache-Control` and its variants for CDNs. */
const LIFETIME = ['expires', 'age', 'x-accel-expires'];
const CACHE_CONTROL = /(^|-)(cache|surrogate)-control$/;
const LIFETIME_DIRECTIVE = /^(public|immutable|max-age|s-maxage|stale-)/i;

/** Whether a header is wrong once a problem has replaced the body. */
export function describesBody(name: string): boolean {
  return BODY_HEADER.test(name);
}

/** Returns the value that a success's header keeps on a failure, or `undefined` to remove it. */
export function headerOnFailure(
  status: number,
  name: string,
  value: HeaderRecord[string],
): HeaderRecord[string] | undefined {
  const belongsToStatus =
    name === 'location' ? status < 400 : name === 'content-range' && status === 416;
  if (describesBody(name) || (RESOURCE_HEADER.test(name) && !belongsToStatus)) return undefined;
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
