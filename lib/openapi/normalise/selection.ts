import { isRecord } from '../../support/is-record.js';
import { Refusal } from './limits.js';
import type { Place } from './place.js';
import { asText, unique } from './values.js';

/** Which operations to keep. One that has any of the tags, or is named, is kept. */
export interface Selection {
  readonly tags?: readonly string[] | undefined;
  /** Each an `operationId`, or a method and a path such as `GET /pets`. */
  readonly operations?: readonly string[] | undefined;
  /** Keeps only GET, HEAD and OPTIONS. */
  readonly readOnly?: boolean | undefined;
}

/** An operation, read only as far as choosing it takes. */
export interface Route {
  readonly id: string | undefined;
  readonly method: string;
  readonly path: string;
  readonly tags: readonly string[];
  readonly operation: Place;
  readonly pathItem: Place;
}

const METHOD = /^(get|put|post|delete|options|head|patch|trace)$/i;
const READING = new Set(['GET', 'HEAD', 'OPTIONS']);

export function routesOf(root: Place): Route[] {
  const routes: Route[] = [];
  for (const [path, entry] of root.get('paths').entries()) {
    if (path.startsWith('x-')) continue;
    const pathItem = entry.follow();
    for (const [key, member] of pathItem.entries()) {
      if (!METHOD.test(key)) continue;
      const operation = member.follow();
      if (isRecord(operation.value)) {
        const id = operation.text('operationId') || undefined;
        const method = key.toUpperCase();
        routes.push({ id, method, path, tags: tagsOf(operation), operation, pathItem });
      } else member.warn('ignored, as it is not an operation');
    }
  }
  return routes;
}

export function isFiltering({ tags = [], operations = [], readOnly = false }: Selection): boolean {
  return readOnly || tags.length + operations.length > 0;
}

export function select(routes: readonly Route[], selection: Selection): Route[] {
  const tags = new Set(selection.tags);
  const names = new Set(selection.operations);
  const addresses = new Set(routes.map(addressOf));
  checkKnown('tag', [...tags], new Set(routes.flatMap((route) => route.tags)));
  checkKnown(
    'operation',
    [...names].filter((name) => !addresses.has(name)),
    new Set(routes.map((route) => route.id ?? addressOf(route))),
  );

  const isChosen = (route: Route): boolean =>
    tags.size + names.size === 0 ||
    route.tags.some((tag) => tags.has(tag)) ||
    names.has(addressOf(route)) ||
    (route.id !== undefined && names.has(route.id));
  return routes.filter(
    (route) => isChosen(route) && (!selection.readOnly || READING.has(route.method)),
  );
}

function addressOf({ method, path }: Route): string {
  return `${method} ${path}`;
}

function tagsOf(operation: Place): string[] {
  const tags = operation.get('tags');
  if (typeof tags.value === 'string') return [tags.value];
  return unique(tags.items().flatMap((tag) => asText(tag.follow().value) ?? []));
}

function checkKnown(noun: string, asked: readonly string[], known: ReadonlySet<string>): void {
  const unknown = asked.filter((name) => !known.has(name)).map((name) => `"${name}"`);
  if (unknown.length === 0) return;
  const choice = known.size > 0 ? `Known ${noun}s: ${[...known].join(', ')}` : 'There are none';
  throw new Refusal(
    `Unknown ${noun}${unknown.length > 1 ? 's' : ''} ${unknown.join(', ')}. ${choice}.`,
  );
}
