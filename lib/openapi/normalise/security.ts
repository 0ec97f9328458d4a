import { isRecord } from '../../support/is-record.js';
import type { Operation, SecurityScheme } from '../model.js';
import { tokensOf, type Place } from './place.js';
import type { Route } from './selection.js';

export function securitySchemesOf(root: Place): Map<string, SecurityScheme> {
  const schemes = new Map<string, SecurityScheme>();
  for (const [name, entry] of root.get('components').get('securitySchemes').entries()) {
    const place = entry.follow();
    const scheme = schemeOf(place);
    if (scheme) schemes.set(name, { ...scheme, ...place.described() });
    else entry.warn('ignored, as it is not a bearer, basic, API key, OAuth 2 or OpenID scheme');
  }
  return schemes;
}

/** An alternative keeps the schemes that can be sent: another, such as mutual TLS, is the transport's. */
export function securityOf(
  requirements: Place,
  schemes: ReadonlyMap<string, SecurityScheme>,
): Operation['security'] {
  return requirements.items().flatMap((item) => {
    const entries = item
      .follow()
      .entries()
      .map(([key, place]) => [schemeNameOf(key, place, schemes), place] as const);
    for (const [name, place] of entries)
      if (!schemes.has(name)) place.warn('ignored, as there is no such usable security scheme');
    const names = entries.map(([name]) => name).filter((name) => schemes.has(name));
    if (names.filter((name) => isAuthorization(schemes.get(name))).length > 1)
      item.warn('several of its schemes use the Authorization header, so only the last is sent');
    return names.length > 0 || entries.length === 0 ? [names] : [];
  });
}

/** Whether no operation names any scheme. Where only some are never named, it warns of those. */
export function namesNoScheme(
  root: Place,
  routes: readonly Route[],
  schemes: ReadonlyMap<string, SecurityScheme>,
): boolean {
  const named = new Set(
    [root, ...routes.map(({ operation }) => operation)].flatMap((owner) =>
      [owner.get('security').value]
        .flat()
        .flatMap((one) => (isRecord(one) ? Object.keys(one) : []))
        .map((key) => schemeNameOf(key, root, schemes)),
    ),
  );
  if (named.size === 0) return schemes.size > 0;
  for (const name of schemes.keys()) {
    const place = root.get('components').get('securitySchemes').child(name);
    if (!named.has(name))
      place.warn('no operation names this scheme, so its credential is never sent');
  }
  return false;
}

/** A requirement names a scheme by its name or, since OpenAPI 3.2, by its URI. */
function schemeNameOf(
  key: string,
  place: Place,
  schemes: ReadonlyMap<string, SecurityScheme>,
): string {
  const pointer = schemes.has(key) ? undefined : place.findUri(key)?.pointer;
  if (!pointer || !/^#\/components\/securitySchemes\/[^/]+$/.test(pointer)) return key;
  return tokensOf(pointer).at(-1) ?? key;
}

function isAuthorization(scheme: SecurityScheme | undefined): boolean {
  return (
    scheme?.type !== 'apiKey' || (scheme.in === 'header' && /^authorization$/i.test(scheme.name))
  );
}

function schemeOf(place: Place): SecurityScheme | undefined {
  switch (place.text('type')?.toLowerCase()) {
    case 'oauth2':
    case 'openidconnect':
      return { type: 'bearer' };
    case 'http': {
      const type = place.text('scheme')?.toLowerCase();
      return type === 'bearer' || type === 'basic' ? { type } : undefined;
    }
    case 'apikey': {
      const name = place.text('name');
      const location = place.text('in')?.toLowerCase();
      return name && (location === 'header' || location === 'query' || location === 'cookie')
        ? { type: 'apiKey', in: location, name }
        : undefined;
    }
    default:
      return undefined;
  }
}
