import type { Place } from './place.js';
import { PLACEHOLDER } from './servers.js';

/** A query expression of RFC 6570, such as `{?page,size}` or `{&tags*}`. */
const QUERY_EXPRESSION = /\{[?&]([^{}]+)\}/g;

/** What an operation declares, by the parameter's name. */
export interface Declared {
  readonly inPath: (name: string) => boolean;
  readonly inQuery: (name: string) => boolean;
  readonly isRequiredInQuery: (name: string) => boolean;
}

/**
 * Some documents spell out query parameters in a path's key, as in `/find?user={user}` or
 * `/list{?page}`. Returns the path without those, and the names in its query expressions.
 */
export function withoutQueryParameters(
  key: string,
  declared: Declared,
  operation: Place,
): { path: string; expanded: string[] } {
  const expanded = [...key.matchAll(QUERY_EXPRESSION)].flatMap(([, list = '']) =>
    list.split(',').map((variable) => variable.trim().replace(/(\*|:\d+)$/, '')),
  );
  const path = key.replace(QUERY_EXPRESSION, '');
  const [, start, query] = /^([^?#]*)\?([^#]*)/.exec(path) ?? [];
  if (query === undefined) return { path, expanded };

  const isSentByParameter = (pair: string): boolean => {
    const [name = ''] = pair.split('=');
    const variables = [...pair.matchAll(PLACEHOLDER)].map(([, variable = '']) => variable);
    if (variables.some(declared.inPath)) return false;
    if (variables.length === 0) {
      if (declared.isRequiredInQuery(name)) return true;
      if (declared.inQuery(name))
        operation.warn(`the path always sends ${pair}, and the parameter ${name} is sent after it`);
      return false;
    }
    if (declared.inQuery(name)) return true;
    if (!variables.every(declared.inQuery)) return false;
    if (pair.includes('='))
      operation.warn(`${pair} in the path is ignored, and the query parameters keep their names`);
    return true;
  };
  const pairs = query.split('&');
  const kept = pairs.filter((pair) => !isSentByParameter(pair));
  if (kept.length === pairs.length) return { path, expanded };
  return { path: `${start}${kept.length > 0 ? '?' : ''}${kept.join('&')}`, expanded };
}
