import { isRemote } from '../load/reader.js';
import type { Api } from '../model.js';

/** The API with its server resolved against the document's URL, as OpenAPI says; without a server that is `/`. */
export function servedFrom(api: Api, location: string): Api {
  const { url, variables } = api.server ?? { url: '/', variables: new Map<string, never>() };
  if (!isRemote(location) || /^(\w+:|\{)/.test(url)) return api;
  const { origin, pathname } = new URL(url, location);
  // The braces of variables come out encoded.
  return {
    ...api,
    server: { url: origin + pathname.replace(/%7[BD]/g, decodeURIComponent), variables },
  };
}
