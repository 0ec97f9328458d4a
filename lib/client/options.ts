import type { Fields } from '../core/index.js';
import type { FaultList, StandardSchema } from '../parse/index.js';
import type { RetryOptions } from '../resilience/index.js';
import type { HttpError } from './errors/http-error.js';
import type { ClientRequest, Handler } from './exchange.js';

/** Request headers. One that is `undefined` is left out, even if the client has it. */
export type RequestHeaders = Headers | Readonly<Record<string, string | number | undefined>>;

/** What can stand in a URL. A date is written as ISO 8601. */
export type UrlValue = string | number | bigint | boolean | Date;

/** What a key of a query may have. */
export type QueryValue = UrlValue | null | undefined | readonly (UrlValue | null | undefined)[];

/** A query. An array repeats its key, and `undefined` and `null` are left out. */
export type Query = URLSearchParams | Readonly<Record<string, QueryValue>>;

/** How much of a body has been sent or received. */
export interface Progress {
  /** Bytes so far. */
  readonly loaded: number;
  /** Bytes in all, when known. */
  readonly total: number | undefined;
}

/** A replacement for the global `JSON`. */
export interface JsonCodec {
  /** Reads JSON text, and throws when it is broken. */
  parse(text: string): unknown;
  /** Writes JSON text. */
  stringify(value: unknown): string | undefined;
}

/** When and how often a call is repeated. */
export interface ClientRetryOptions extends Omit<RetryOptions<HttpError>, 'signal' | 'when'> {
  /** The methods to repeat; by default the idempotent ones, and so not POST or PATCH. */
  readonly methods?: readonly string[] | undefined;
  /** Which errors to repeat; by default network errors, timeouts, 408, 429, 500 and 502 to 504. */
  readonly when?: RetryOptions<HttpError>['when'];
}

/** What a client sets for all its calls, and a call for itself. */
export interface SharedOptions<GivenHeaders = never> {
  /** Headers to send; a call's are laid over its client's. */
  readonly headers?: RequestHeaders | Fields<GivenHeaders, string | number | undefined> | undefined;
  /** Milliseconds for each attempt, reading the body included, or `Infinity`; 30,000 by default. */
  readonly timeout?: number | undefined;
  /** The most milliseconds to wait for more of a body that is read as a stream; no limit by default. */
  readonly idleTimeout?: number | undefined;
  /** Whether to repeat failed calls, `true` for three attempts in all; off by default. A call's settings lie over its client's. */
  readonly retry?: boolean | ClientRetryOptions | undefined;
  /** With `'manual'`, a 3xx is a success and is not followed. */
  readonly redirect?: 'follow' | 'manual' | undefined;
  /** Further options of `fetch`, such as `credentials` and `cache`; a call's lie over its client's. */
  readonly init?:
    Omit<RequestInit, 'method' | 'headers' | 'body' | 'signal' | 'redirect'> | undefined;
}

/** A way to send requests in place of `fetch`, such as `undiciTransport()`. */
export interface Transport {
  /** For the client alone. */
  readonly '~send': unknown;
}

/** What all calls of a client have in common. */
export interface ClientOptions<GivenHeaders = never> extends SharedOptions<GivenHeaders> {
  /** What paths are appended to. */
  readonly baseUrl?: string | URL | undefined;
  /** Origins other than the base's that an absolute URL may name, and so get the client's headers. */
  readonly allowedOrigins?: readonly string[] | undefined;
  /** They stand around every call, the first outermost. */
  readonly handlers?: readonly Handler[] | undefined;
  /** Used in place of the global `fetch`. */
  readonly fetch?: ((url: string, init: RequestInit) => Promise<Response>) | undefined;
  /** Used in place of the global `fetch`, unless there is a `fetch` option. */
  readonly transport?: Transport | undefined;
  /** Used in place of the global `JSON`, for example to keep big integers. */
  readonly json?: JsonCodec | undefined;
  /** The most bytes to read of a body or of a stream's item, after decompression; 64 MiB by default. */
  readonly maxBodyBytes?: number | undefined;
}

/** The option of a client or a call that brings a server's faults back as instances. */
export interface FaultsOption<Class> {
  /** A problem with the code of one of these classes fails the call with a fault of that class. */
  readonly faults?: FaultList<Class> | undefined;
}

/** Makes a value of a response whose body has arrived. It may be async, and may give a Result. */
export type Decoder<Decoded = unknown> = (response: Response) => Decoded;

/** The ready-made ways to read a successful response's body. */
export type Decoding = 'json' | 'text' | 'bytes' | 'blob' | 'stream' | 'none';

/** The ways to read it item by item: as server-sent events, or as lines of JSON. */
export type ItemDecoding = 'events' | 'lines';

/** The options of one call. The `Given` types are inferred, so that an `interface` fits too. */
export interface CallOptions<
  Body = unknown,
  ErrorBody = unknown,
  As extends Decoding | ItemDecoding = Decoding,
  Decoded = unknown,
  GivenHeaders = never,
  GivenParams = never,
  GivenQuery = never,
> extends SharedOptions<GivenHeaders> {
  /** The values for the path's `{placeholders}`. */
  readonly params?:
    Readonly<Record<string, UrlValue>> | Fields<GivenParams, UrlValue | undefined> | undefined;
  /** Added to the path's own query. A string is taken as encoded already. */
  readonly query?: Query | Fields<GivenQuery, QueryValue> | string | undefined;
  /** A value to send as JSON. */
  readonly json?: unknown;
  /** A body to send as it is, or a function that makes one for each attempt. */
  readonly body?: ClientRequest['body'];
  /** What to make of the response's body; `'json'` by default. */
  readonly as?: As | Decoder<Decoded> | undefined;
  /** Checks the decoded body, or each item of a stream, and gives its type. */
  readonly schema?: StandardSchema<Body> | undefined;
  /** Checks the body of an error response, and gives its type. */
  readonly errorSchema?: StandardSchema<ErrorBody> | undefined;
  /** Decodes the body of an error response, in place of JSON. */
  readonly decodeError?: Decoder<ErrorBody | PromiseLike<ErrorBody>> | undefined;
  /** Cancels the call. */
  readonly signal?: AbortSignal | undefined;
  /** Told as the request's body goes out. */
  readonly onUploadProgress?: ((progress: Progress) => unknown) | undefined;
  /** Told as the response's body comes in. */
  readonly onDownloadProgress?: ((progress: Progress) => unknown) | undefined;
}

export type AnyCallOptions = CallOptions<unknown, unknown, Decoding | ItemDecoding>;
