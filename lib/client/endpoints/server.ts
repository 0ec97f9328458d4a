import { PLACEHOLDER } from '../request/url.js';
import type { ApiDefinition, ApiOptions } from './types.js';

/** The document's server URL with its variables filled in; one without a value stays as it is. */
export function serverOf(
  { server, serverVariables: defaults }: ApiDefinition,
  given?: ApiOptions['serverVariables'],
): string | undefined {
  return server?.replace(
    PLACEHOLDER,
    (placeholder, name: string) => given?.[name] ?? defaults?.[name] ?? placeholder,
  );
}
