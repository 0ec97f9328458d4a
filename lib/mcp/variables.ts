import type { ApiDefinition } from '../client/index.js';

export const BASE_URL = 'API_BASE_URL';
export const HEADERS = 'API_HEADERS';
export const TOKEN = 'MCP_TOKEN';

/** By security scheme, the variable of its secret, or the two of its user name and password. */
export function credentialVariables({
  securitySchemes = {},
}: ApiDefinition): Map<string, readonly string[]> {
  const taken = new Set<string>();
  const variables = new Map<string, readonly string[]>();
  for (const [scheme, { type }] of Object.entries(securitySchemes)) {
    const words = scheme.replace(/([a-z\d])([A-Z])/g, '$1 $2').match(/[a-z\d]+/gi) ?? [];
    const stem = ['API_AUTH', ...words].join('_').toUpperCase();
    const endings = type === 'basic' ? ['_USERNAME', '_PASSWORD'] : [''];
    const numbered = (count: number): string[] =>
      endings.map((ending) => `${stem}${count > 1 ? `_${count}` : ''}${ending}`);

    let count = 1;
    while (numbered(count).some((name) => taken.has(name))) count++;
    variables.set(scheme, numbered(count));
    for (const name of numbered(count)) taken.add(name);
  }
  return variables;
}
