import { isHttpToken } from '../../support/http-token.js';
import { isRecord } from '../../support/is-record.js';
import { methodNames } from '../naming/methods.js';
import { toolNames } from '../naming/tools.js';
import { NormaliseError } from './limits.js';
import type { Place } from './place.js';
import { asText, unique } from './values.js';

/** Which operations to keep. One that has any of the tags, or is named, is kept. */
export interface Selection {
  readonly tags?: readonly string[] | undefined;
  /** Each an `operationId`, the name of a method or a tool, or a method and a path such as `GET /pets`. */
  readonly operations?: readonly string[] | undefined;
  /** Operations, named in the same ways, or tags. They are left out whatever else selects them. */
  readonly exclude?: readonly string[] | undefined;
  /** Keeps only GET, HEAD, OPTIONS and QUERY. */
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

const READING = new Set(['GET', 'HEAD', 'OPTIONS', 'QUERY']);

export function isMethod(key: string): boolean {
  return /^(get|put|post|delete|options|head|patch|trace|query)$/i.test(key);
}

/** Whether `fetch` refuses to send a method. */
export function isForbidden(method: string): boolean {
  return /^(connect|trac[ek])$/i.test(method);
}

/** The operations under `paths` or `webhooks`. */
export function routesIn(paths: Place): Route[] {
  const routes: Route[] = [];
  for (const [path, entry] of paths.entries()) {
    if (path.startsWith('x-')) continue;
    const pathItem = entry.follow();
    const members = [
      ...pathItem.entries().filter(([key]) => isMethod(key)),
      ...pathItem.get('additionalOperations').entries(),
    ];
    for (const [key, member] of members) {
      const method = isMethod(key) || isForbidden(key) ? key.toUpperCase() : key;
      const operation = member.follow();
      if (isRecord(operation.value) && isHttpToken(method)) {
        const id = operation.text('operationId') || undefined;
        routes.push({ id, method, path, tags: tagsOf(operation), operation, pathItem });
      } else member.warn('ignored, as it is not an operation');
    }
  }
  return routes;
}

export function isFiltering({
  tags = [],
  operations = [],
  exclude = [],
  readOnly = false,
}: Selection): boolean {
  return readOnly || tags.length + operations.length + exclude.length > 0;
}

export function select(routes: readonly Route[], selection: Selection): Route[] {
  const tags = new Set(selection.tags);
  const names = new Set(selection.operations);
  const excluded = new Set(selection.exclude);
  const given = names.size + excluded.size > 0 ? [methodNames(routes), toolNames(routes)] : [];
  const ids = new Set(routes.map(({ id }) => id));
  // An id means its own operation, even if another's method has that name.
  const namesOf = (route: Route): string[] => [
    route.id ?? addressOf(route),
    addressOf(route),
    ...given.flatMap((known) => known.get(route) ?? []).filter((name) => !ids.has(name)),
  ];
  const knownNames = new Set(routes.flatMap(namesOf));
  const knownTags = new Set(routes.flatMap((route) => route.tags));
  checkKnown('tag', [...tags], knownTags);
  checkKnown(
    'operation',
    [...names, ...[...excluded].filter((name) => !knownTags.has(name))].filter(
      (name) => !knownNames.has(name),
    ),
    new Set(routes.map((route) => route.id ?? addressOf(route))),
  );

  const isIn = (route: Route, byTag: ReadonlySet<string>, byName: ReadonlySet<string>): boolean =>
    route.tags.some((tag) => byTag.has(tag)) || namesOf(route).some((name) => byName.has(name));
  const kept = routes
    .filter((route) => tags.size + names.size === 0 || isIn(route, tags, names))
    .filter((route) => !isIn(route, excluded, excluded))
    .filter((route) => !selection.readOnly || READING.has(route.method));
  if (kept.length === 0 && isFiltering(selection))
    throw new NormaliseError('The selection leaves no operation.');
  return kept;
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
  throw new NormaliseError(
    `Unknown ${noun}${unknown.length > 1 ? 's' : ''} ${unknown.join(', ')}. ${choice}.`,
  );
}
