import type { Fields } from '../core/index.js';
import type { FaultList, StandardSchema } from '../parse/index.js';
import type { RetryOptions } from '../resilience/index.js';
import type { HttpError } from './errors/http-error.js';
import type { ClientRequest, Handler } from './exchange.js';
import type { CURSOR, Cursor } from './streams/cursor.js';

/** Request headers. A header set to `undefined` is omitted, even if the client sets it. */
export type RequestHeaders = Headers | Readonly<Record<string, string | number | undefined>>;

/** A value that can be written into a URL. A date is written as ISO 8601. */
export type UrlValue = string | number | bigint | boolean | Date;

/** The value of a query parameter. */
export type QueryValue = UrlValue | null | undefined | readonly (UrlValue | null | undefined)[];

/** A query. An array repeats its key, and `undefined` and `null` are left out. */
export type Query = URLSearchParams | Readonly<Record<string, QueryValue>>;

/** How much of a body has been sent or received. */
export interface Progress {
  /** The number of bytes transferred so far. */
  readonly loaded: number;
  /** The total number of bytes, if it is known. */
  readonly total: number | undefined;
}

/** A replacement for the global `JSON`. */
export interface JsonCodec {
  /** Parses JSON text, and throws if the text is invalid. */
  parse(text: string): unknown;
  /** Returns the JSON text of a value. */
  stringify(value: unknown): string | undefined;
}

/** When and how often a call is retried. */
export interface ClientRetryOptions extends Omit<
  RetryOptions<HttpError>,
  'signal' | 'when' | 'drain'
> {
  /** The methods to retry. The default is the idempotent methods, so not POST or PATCH. */
  readonly methods?: readonly string[] | undefined;
  /** Which errors to retry. The default is `isTransient` from `twotrack/resilience`. */
  readonly when?: RetryOptions<HttpError>['when'];
}

/** The options that can be set on a client or on a single call. */
export interface SharedOptions<GivenHeaders = never> {
  /** The headers to send. A call's headers override its client's headers of the same name. */
  readonly headers?: RequestHeaders | Fields<GivenHeaders, string | number | undefined> | undefined;
  /**
   * The time limit of each attempt in milliseconds, including reading the body. The default is
   * 30,000, and `Infinity` sets no limit.
   */
  readonly timeout?: number | undefined;
  /**
   * How many milliseconds to wait for the next chunk of a streamed body. The default is no limit.
   */
  readonly idleTimeout?: number | undefined;
  /**
   * Whether to retry failed calls, which is off by default. `true` allows three attempts in total.
   * A call's settings override its client's.
   */
  readonly retry?: boolean | ClientRetryOptions | undefined;
  /** With `'manual'`, a 3xx is a success and is not followed. */
  readonly redirect?: 'follow' | 'manual' | undefined;
  /** Other options for `fetch`, such as `credentials`. A call's options override its client's. */
  readonly init?:
    Omit<RequestInit, 'method' | 'headers' | 'body' | 'signal' | 'redirect'> | undefined;
}

/** Sends requests in place of `fetch`. `undiciTransport()` returns a transport. */
export interface Transport {
  /** Internal to the client. Do not call or implement it. */
  readonly '~send': unknown;
}

/** The options of a client, which apply to all its calls. */
export interface ClientOptions<GivenHeaders = never> extends SharedOptions<GivenHeaders> {
  /** The URL that paths are appended to. */
  readonly baseUrl?: string | URL | undefined;
  /**
   * The origins besides that of `baseUrl` that an absolute URL may name. Requests to them carry the
   * client's headers.
   */
  readonly allowedOrigins?: readonly string[] | undefined;
  /** Middleware that wraps every call. The first handler is the outermost. */
  readonly handlers?: readonly Handler[] | undefined;
  /** Used in place of the global `fetch`. */
  readonly fetch?: ((url: string, init: RequestInit) => Promise<Response>) | undefined;
  /** Used in place of the global `fetch`, unless there is a `fetch` option. */
  readonly transport?: Transport | undefined;
  /** Used in place of the global `JSON`, for example to keep big integers. */
  readonly json?: JsonCodec | undefined;
  /**
   * The size limit in bytes of a body or of one item of a stream, after decompression. The default
   * is 64 MiB.
   */
  readonly maxBodyBytes?: number | undefined;
}

/** The option of a client or a call that restores a server's faults as class instances. */
export interface FaultsOption<Class> {
  /**
   * If a problem response has the code of one of these classes, the call fails with a fault of that
   * class.
   */
  readonly faults?: FaultList<Class> | undefined;
}

/** The option of a call that keeps a stream of server-sent events open. */
export interface ReconnectOption {
  /**
   * With `as: 'events'`, whether to open the stream again after it was cut, closed or idle. An
   * object holds the options of `retry`. Its `attempts` are counted from the last event, and are
   * unlimited by default.
   *
   * @example
   * ```ts
   * const api = createClient({ baseUrl: 'https://shop.example' });
   * const watchPrices = () => api.get('/prices', { as: 'events', reconnect: true, idleTimeout: 60_000 });
   * ```
   */
  readonly reconnect?: boolean | Omit<ClientRetryOptions, 'methods'> | undefined;
}

/** Decodes a response whose body has arrived. It may be async, and may return a Result. */
export type Decoder<Decoded = unknown> = (response: Response) => Decoded;

/** The built-in decodings for the body of a successful response. */
export type Decoding = 'json' | 'text' | 'bytes' | 'blob' | 'stream' | 'none';

/** The decodings that read a body item by item: as server-sent events, or as lines of JSON. */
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
  /** Parameters to add to the path's own query. A string must already be URL-encoded. */
  readonly query?: Query | Fields<GivenQuery, QueryValue> | string | undefined;
  /** A value to send as JSON. */
  readonly json?: unknown;
  /** A body to send without conversion, or a function that creates a body for each attempt. */
  readonly body?: ClientRequest['body'];
  /** How to decode the response's body. The default is `'json'`. */
  readonly as?: As | Decoder<Decoded> | undefined;
  /** Validates the decoded body, or each item of a stream, and determines its type. */
  readonly schema?: StandardSchema<Body> | undefined;
  /** Validates the body of an error response, and determines its type. */
  readonly errorSchema?: StandardSchema<ErrorBody> | undefined;
  /** Decodes the body of an error response, in place of JSON. */
  readonly decodeError?: Decoder<ErrorBody | PromiseLike<ErrorBody>> | undefined;
  /** Cancels the call. */
  readonly signal?: AbortSignal | undefined;
  /** Called with the progress while the request's body is being sent. */
  readonly onUploadProgress?: ((progress: Progress) => unknown) | undefined;
  /** Called with the progress while the response's body is being received. */
  readonly onDownloadProgress?: ((progress: Progress) => unknown) | undefined;
}

export type AnyCallOptions = CallOptions<unknown, unknown, Decoding | ItemDecoding> &
  ReconnectOption &
  InternalOptions & { readonly [CURSOR]?: Cursor };

/** The options that only generated endpoints set. */
export interface InternalOptions {
  /** Whether the method is sent as it is spelt, and not in capitals. */
  readonly '~keepsMethodCase'?: boolean;
  /** Whether an event's data stays text, although the call has a schema. */
  readonly '~isTextEvent'?: (name: string) => boolean;
}
