import type { MockAnswer, MockRoutes } from './mock-fetch-types.js';

const PATTERN = /^([A-Z-]+|\*) (https?:\/\/[^/\s?#]+)?(\/[^?#]*)$/;
const PLACEHOLDER = /\{([^{}/]+)\}/;

export interface Route {
  readonly key: string;
  /** The placeholders' values, if the request is for this route. */
  readonly match: (method: string, url: URL) => Record<string, string> | undefined;
  readonly nextAnswer: () => MockAnswer;
}

export function createRoute(key: string, given: MockRoutes[string]): Route {
  const [, method, host, path] = PATTERN.exec(key) ?? [];
  if (path === undefined) {
    throw new TypeError(
      `mockFetch: the route "${key}" must be a method and a path without a query, such as "GET /users/{id}"`,
    );
  }
  const answers = [given].flat();
  const last = answers.pop();
  if (last === undefined) throw new TypeError(`mockFetch: the route "${key}" has no answer`);

  const origin = host && new URL(host).origin;
  // Splitting on a group leaves text at the even places and names at the odd ones.
  const parts = path.split(PLACEHOLDER);
  const names = parts.filter((_, index) => index % 2 === 1);
  const source = parts.map((part, index) => (index % 2 === 1 ? '([^/]+)' : literal(part)));
  const expression = new RegExp(`^${source.join('')}$`);

  return {
    key,
    match(asked, url) {
      if ((method !== '*' && method !== asked) || (origin && origin !== url.origin)) return;
      const values = expression.exec(normalise(url.pathname))?.slice(1);
      return (
        values && Object.fromEntries(names.map((name, at) => [name, decode(values[at] ?? '')]))
      );
    },
    nextAnswer: () => answers.shift() ?? last,
  };
}

function literal(text: string): string {
  return normalise(text).replace(/[$()*+.?[\\\]^{|}]/g, '\\$&');
}

/** Gives `/café` and `/caf%C3%A9` one spelling, while an encoded slash stays within its segment. */
function normalise(path: string): string {
  return path.replace(/[^/]+/g, (segment) => decode(segment).replace(/[%/]/g, encodeURIComponent));
}

function decode(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    // A stray percent sign is legal in a URL, and stands for itself.
    return text;
  }
}
