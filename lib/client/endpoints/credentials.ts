import type {
  ApiDefinition,
  ApiOptions,
  BasicCredentials,
  Endpoint,
  ParameterGroup,
} from './types.js';

/** A credential as the parameter that carries it. */
export type Credential = readonly [
  group: Exclude<ParameterGroup, 'path'>,
  name: string,
  value: string,
];

const GROUPS = { header: 'headers', query: 'query', cookie: 'cookies' } as const;

/** The credentials of the first alternative that the caller has in full; else none, and the server decides. */
export async function credentialsFor(
  { security }: Endpoint,
  { securitySchemes = {}, sendsAllAuth }: ApiDefinition,
  auth: ApiOptions['auth'] = {},
): Promise<Credential[]> {
  if (!security && sendsAllAuth) {
    const each = Object.keys(securitySchemes).map((name) =>
      firstOf([[name]], securitySchemes, auth),
    );
    return (await Promise.all(each)).flat();
  }
  return firstOf(security ?? [], securitySchemes, auth);
}

async function firstOf(
  security: NonNullable<Endpoint['security']>,
  securitySchemes: NonNullable<ApiDefinition['securitySchemes']>,
  auth: NonNullable<ApiOptions['auth']>,
): Promise<Credential[]> {
  const isGiven = (name: string): boolean => Object.hasOwn(auth, name) && auth[name] !== undefined;
  for (const names of security) {
    if (names.length === 0 || !names.every(isGiven)) continue;
    const credentials: Credential[] = [];
    for (const name of names) {
      const given = auth[name];
      const secret = typeof given === 'function' ? await given() : given;
      const scheme = securitySchemes[name];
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

/** RFC 7617, in UTF-8, which `btoa` alone does not do. */
function basicToken({ username, password }: BasicCredentials): string {
  return btoa(String.fromCharCode(...new TextEncoder().encode(`${username}:${password}`)));
}
