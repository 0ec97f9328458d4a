import type {
  ApiDefinition,
  ApiOptions,
  BasicCredentials,
  Endpoint,
  ParameterGroup,
} from './types.js';

/** A credential, in the form of the parameter that carries it. */
export type Credential = readonly [
  group: Exclude<ParameterGroup, 'path'>,
  name: string,
  value: string,
];

const GROUPS = { header: 'headers', query: 'query', cookie: 'cookies' } as const;

/**
 * Returns the credentials for the first security alternative that `auth` fully satisfies. If there
 * is none, the request is sent without credentials and the server decides.
 */
export async function credentialsFor(
  { security }: Endpoint,
  { securitySchemes: schemes = {}, sendsAllAuth }: ApiDefinition,
  auth: ApiOptions['auth'] = {},
): Promise<Credential[]> {
  if (security || !sendsAllAuth) return firstSatisfied(security ?? [], schemes, auth);
  const perScheme = Object.keys(schemes).map((name) => firstSatisfied([[name]], schemes, auth));
  return (await Promise.all(perScheme)).flat();
}

async function firstSatisfied(
  security: NonNullable<Endpoint['security']>,
  schemes: NonNullable<ApiDefinition['securitySchemes']>,
  auth: NonNullable<ApiOptions['auth']>,
): Promise<Credential[]> {
  const isSet = (name: string): boolean => Object.hasOwn(auth, name) && auth[name] !== undefined;
  for (const names of security) {
    if (names.length === 0 || !names.every(isSet)) continue;
    const credentials: Credential[] = [];
    for (const name of names) {
      const provided = auth[name];
      const secret = typeof provided === 'function' ? await provided() : provided;
      const scheme = schemes[name];
      if (secret === undefined || !scheme) break;
      const text = typeof secret === 'string' ? secret : basicToken(secret);
      credentials.push(
        scheme.type === 'apiKey'
          ? [GROUPS[scheme.in], scheme.name, text]
          : ['headers', 'authorization', `${scheme.type === 'basic' ? 'Basic' : 'Bearer'} ${text}`],
      );
    }
    if (credentials.length === names.length) return credentials;
  }
  return [];
}

/** Encodes credentials as in RFC 7617. `btoa` alone does not encode UTF-8. */
function basicToken({ username, password }: BasicCredentials): string {
  return btoa(String.fromCharCode(...new TextEncoder().encode(`${username}:${password}`)));
}
