import type { PlainObject } from '../core/index.js';
/** A request as the mock received it, with its body already read. */
export interface MockCall {
  /** The method, in upper case. */
  readonly method: string;
  /** The whole URL; a relative one is resolved against the page, or else `http://localhost`. */
  readonly url: string;
  /** The URL's path, still encoded. */
  readonly path: string;
  /** The key of the route that matched, if one did. */
  readonly route: string | undefined;
  /** The decoded values of the route's `{placeholders}`. */
  readonly params: Readonly<Record<string, string>>;
  /** The decoded query; a repeated name gives an array. */
  readonly query: Readonly<Record<string, string | readonly string[]>>;
  /** The headers, with their names in lower case. */
  readonly headers: Readonly<Record<string, string>>;
  /** The body as it would have been sent. */
  readonly bytes: Uint8Array;
  /** The body as UTF-8 text. */
  readonly text: string;
  /** The parsed body, or `undefined` if it is not JSON. */
  readonly json: unknown;
}

/** A response to give, or a failure to simulate. */
export interface MockReply {
  /** The status; 200 by default. */
  readonly status?: number | undefined;
  /** The response's headers. */
  readonly headers?: ResponseInit['headers'] | PlainObject | undefined;
  /** A value to send as JSON. */
  readonly json?: unknown;
  /** A body to send as it is, instead of `json`. */
  readonly body?: ConstructorParameters<typeof Response>[0] | undefined;
  /** Milliseconds to wait first; `Infinity` waits until the request is aborted. */
  readonly delay?: number | undefined;
  /** Rejects as `fetch` does when the connection fails. */
  readonly networkError?: boolean | undefined;
}

/** A reply, a `Response`, or a function that makes either from the call. */
export type MockAnswer =
  | MockReply
  | Response
  | ((call: MockCall) => MockReply | Response | PromiseLike<MockReply | Response>);

/** Answers by pattern, such as `'GET /users/{id}'`. A list is given in turn, and its last repeats. */
export type MockRoutes = Readonly<Record<string, MockAnswer | readonly MockAnswer[]>>;

/** A replacement for `fetch` that records what it is asked. */
export interface MockFetch {
  /** Records the request, and answers from the first route that matches. */
  (input: string | URL | Request, init?: RequestInit): Promise<Response>;
  /** Every request so far, matched or not, in the order in which their bodies ended. */
  readonly calls: readonly MockCall[];
}
