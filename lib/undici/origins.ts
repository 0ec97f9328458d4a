import { propertyOf } from '../support/property.js';

/**
 * Returns the origin of a `Pool` or a `Client`, which sends every request there and ignores the
 * origin that the request names. undici keeps that origin under a symbol that it does not export.
 */
function boundOrigin(dispatcher: object): string | undefined {
  const key = Object.getOwnPropertySymbols(dispatcher).find((own) => own.description === 'url');
  const origin: unknown = key && propertyOf(Reflect.get(dispatcher, key), 'origin');
  return typeof origin === 'string' ? origin : undefined;
}

/**
 * Returns a function that tells whether a dispatcher sends a request to the origin that it names.
 * A `BalancedPool` stands for its upstreams, and for the client's `baseUrl`, which may be a name
 * for all of them.
 */
export function originCheck(
  dispatcher: object,
): (origin: string, baseUrl: string | URL | undefined) => boolean {
  const bound = boundOrigin(dispatcher);
  if (bound !== undefined) return (origin) => origin === bound;
  if (!('addUpstream' in dispatcher && 'upstreams' in dispatcher)) return () => true;
  return (origin, baseUrl) =>
    // Cast: a `BalancedPool` lists the origins that it has at the moment.
    (dispatcher.upstreams as string[]).includes(origin) ||
    (baseUrl !== undefined && new URL(baseUrl).origin === origin);
}
