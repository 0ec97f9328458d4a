import { tryInternal } from '../../core/internal.js';
import { ignore } from '../../support/ignore.js';
import { PLACEHOLDER } from '../request/url.js';
import type { ApiDefinition, ApiOptions, Endpoint } from './types.js';

type Variables = ApiOptions['serverVariables'];

/** An endpoint's own server, seen from the document's; else the document's. */
export function serverOf(
  endpoint: Endpoint,
  definition: ApiDefinition,
  given?: Variables,
): string | undefined {
  const [own, shared] = [filled(endpoint, given), filled(definition, given)];
  if (own === undefined || /^\w+:/.test(own)) return own ?? shared;
  return tryInternal(() => new URL(own, shared?.replace(/\/?$/, '/')).href, ignore).value ?? own;
}

/** A variable without a value stays as it is. */
function filled(
  { server, serverVariables: defaults }: ApiDefinition | Endpoint,
  given: Variables,
): string | undefined {
  return server?.replace(
    PLACEHOLDER,
    (placeholder, name: string) => given?.[name] ?? defaults?.[name] ?? placeholder,
  );
}
