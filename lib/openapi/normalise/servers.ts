import type { Server, ServerVariable } from '../model.js';
import type { Place } from './place.js';
import { asText } from './values.js';

export const PLACEHOLDER = /\{([^{}]+)\}/g;

/** The first server of a document, a path or an operation. */
export function serverOf(owner: Place): Server | undefined {
  const server = owner.get('servers').items()[0]?.follow();
  const url = server?.text('url')?.trim();
  if (!server || !url) {
    server?.warn('ignored, as it has no URL');
    return undefined;
  }
  const declared = server.get('variables');
  const names = [...url.matchAll(PLACEHOLDER)].map(([, name = '']) => name);
  return { url, variables: new Map(names.map((name) => [name, variableOf(declared, name)])) };
}

/** The URL of an operation's server, unless that is the document's. */
export function departingUrl(
  own: Server | undefined,
  shared: Server | undefined,
): string | undefined {
  const url = own && urlOf(own);
  return shared && url === urlOf(shared) ? undefined : url;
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
