import { tryInternal } from '../../core/internal.js';
import { ignore } from '../../support/ignore.js';
import { PLACEHOLDER } from '../request/url.js';
import type { ApiDefinition, ApiOptions, Endpoint } from './types.js';

type Variables = ApiOptions['serverVariables'];

/** Returns an endpoint's own server URL resolved against the document's, or else the document's. */
export function serverOf(
  endpoint: Endpoint,
  definition: ApiDefinition,
  variables?: Variables,
): string | undefined {
  const url = fillVariables(endpoint, variables);
  const base = fillVariables(definition, variables);
  if (url === undefined || /^\w+:/.test(url)) return url ?? base;
  return tryInternal(() => new URL(url, base?.replace(/\/?$/, '/')).href, ignore).value ?? url;
}

/** Fills in the variables of a server's URL. A variable without a value keeps its placeholder. */
function fillVariables(
  { server, serverVariables: defaults }: ApiDefinition | Endpoint,
  variables: Variables,
): string | undefined {
  return server?.replace(
    PLACEHOLDER,
    (placeholder, name: string) => variables?.[name] ?? defaults?.[name] ?? placeholder,
  );
}
