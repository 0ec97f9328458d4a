import type { Operation, Server, ServerVariable } from '../model.js';
import type { Place } from './place.js';
import { asText, cached } from './values.js';

export const PLACEHOLDER = /\{([^{}]+)\}/g;

/** How many operations a warning names. */
const NAMES_SHOWN = 5;

/** The first server of a document, a path or an operation. */
export function serverOf(owner: Place): Server | undefined {
  const server = owner.get('servers').items()[0]?.follow();
  const url = server?.text('url')?.trim();
  if (!server || !url) {
    server?.warn('ignored, as it has no URL');
    return undefined;
  }
  if (/^(?!https?:)[a-z][\w+.-]*:\/\//i.test(url))
    server.warn('only http and https can be called, so calls need a base URL');
  const declared = server.get('variables');
  const names = [...url.matchAll(PLACEHOLDER)].map(([, name = '']) => name);
  return { url, variables: new Map(names.map((name) => [name, variableOf(declared, name)])) };
}

/** An operation's server, unless that is the document's. */
export function departing(own: Server | undefined, shared: Server | undefined): Server | undefined {
  return own && shared && urlOf(own) === urlOf(shared) ? undefined : own;
}

/** One warning for each server that operations have of their own. */
export function warnOfOwnServers(paths: Place, operations: readonly Operation[]): void {
  const users = new Map<string, string[]>();
  for (const { id, method, path, server } of operations)
    if (server) cached(users, server.url, () => []).push(id ?? `${method} ${path}`);
  for (const [url, names] of users) {
    const more = names.length > NAMES_SHOWN ? ` and ${names.length - NAMES_SHOWN} more` : '';
    paths.warn(
      `${url} is the server of ${names.slice(0, NAMES_SHOWN).join(', ')}${more}. ` +
        'A base URL replaces it too, unless the option `servers` gives it an address',
    );
  }
}

function urlOf({ url, variables }: Server): string {
  return url.replace(PLACEHOLDER, (whole, name: string) => variables.get(name)?.default ?? whole);
}

function variableOf(declared: Place, name: string): ServerVariable {
  const variable = declared.get(name);
  const choices = variable
    .get('enum')
    .items()
    .flatMap(({ value }) => asText(value) ?? []);
  const initial = variable.text('default') ?? choices[0];
  if (initial === undefined) variable.warn('the server variable has no default');
  return {
    // The placeholder stays, so that the failure of a call shows what is missing.
    default: initial ?? `{${name}}`,
    ...(choices.length > 0 && { enum: choices }),
    ...variable.described(),
  };
}
