import type { AsyncResult, OkOf, PlainObject, Result } from '../core/index.js';
import type { FaultOf, RevivableFault } from '../parse/index.js';
import type { Uninferred } from '../support/uninferred.js';
import type { HttpError, StreamError } from './errors/http-error.js';
import type { ClientResponse } from './exchange.js';
import type {
  CallOptions,
  ClientOptions,
  Decoding,
  FaultsOption,
  ItemDecoding,
  ReconnectOption,
  UrlValue,
} from './options.js';
import type { ServerEvent } from './streams/framing.js';

/** The names of a path's `{placeholders}`. */
export type ParamsOf<Path> = Path extends `${infer Start}{${infer Name}}${infer Rest}`
  ? Start extends `${string}${'?' | '#'}${string}`
    ? never
    : Name | ParamsOf<Rest>
  : never;

/** The options argument of a call. It is required if the path has placeholders. */
export type OptionsFor<Path, Options> = [ParamsOf<Path>] extends [never]
  ? [options?: Options]
  : [options: Options & { readonly params: Readonly<Record<ParamsOf<Path>, UrlValue>> }];

/** The type of the body for each built-in decoding. */
export interface Decodings {
  /** The text. */
  text: string;
  /** The bytes, in a buffer that is not shared memory. */
  bytes: ReturnType<Uint8Array['slice']>;
  /** A Blob with the response's content type. */
  blob: Blob;
  /** The body as a stream that has not been read yet. */
  stream: ReadableStream<Uint8Array>;
  /** No value, because the body is discarded. */
  none: undefined;
}

/** The return type of a decoder, or the type of its Ok value if it returns a Result. */
export type Unwrapped<Value> = Value extends { readonly isOk: boolean; readonly isErr: boolean }
  ? OkOf<Value>
  : Value;

/** The items of a stream, which can be read once. Leaving the loop closes the connection. */
export type ItemStream<Item> = AsyncIterable<Result<Item, StreamError>>;

/** The type of a body: the schema's output if there is a schema, or else the decoding's type. */
export type BodyOf<Body, As, Decoded, Schema> = [As, Decoded] extends ['json', never]
  ? Body
  : [As] extends ['lines']
    ? ItemStream<Body>
    : [As] extends ['events']
      ? ItemStream<ServerEvent<unknown extends Schema ? string : Body>>
      : unknown extends Body
        ? [Decoded] extends [never]
          ? Decodings[As & keyof Decodings]
          : Unwrapped<Awaited<Decoded>>
        : Body;

/** Sends a request to a path, and returns the decoded body. */
export type Call<Listed = never> = <
  Body = unknown,
  ErrorBody = unknown,
  Path extends string = string,
  As extends Decoding | ItemDecoding = 'json',
  Decoded = never,
  Class extends RevivableFault = never,
  Schema = unknown,
  GivenHeaders extends PlainObject = PlainObject,
  GivenParams extends PlainObject = PlainObject,
  GivenQuery extends PlainObject = PlainObject,
>(
  path: Path | URL,
  ...options: OptionsFor<
    Path,
    CallOptions<Body, ErrorBody, As, Decoded, GivenHeaders, GivenParams, GivenQuery> &
      FaultsOption<Class> &
      ReconnectOption & { readonly schema?: Schema }
  >
) => AsyncResult<
  Uninferred<BodyOf<Body, As, Decoded, Schema>>,
  Listed | FaultOf<Class> | HttpError<Uninferred<ErrorBody>>
>;

/** A REST client. No call throws or rejects: every failure is an `HttpError` or a listed fault. */
export interface Client<Listed = never> {
  /** Sends a GET. */
  readonly get: Call<Listed>;
  /** Sends a POST. */
  readonly post: Call<Listed>;
  /** Sends a PUT. */
  readonly put: Call<Listed>;
  /** Sends a PATCH. */
  readonly patch: Call<Listed>;
  /** Sends a DELETE. */
  readonly delete: Call<Listed>;
  /** Sends a HEAD. To read the response's headers, use `request`. */
  readonly head: Call<Listed>;
  /** Sends an OPTIONS. */
  readonly options: Call<Listed>;
  /** Sends a request with any method, and returns the status, headers, final URL and body. */
  readonly request: <
    Body = unknown,
    ErrorBody = unknown,
    Path extends string = string,
    As extends Decoding | ItemDecoding = 'json',
    Decoded = never,
    Class extends RevivableFault = never,
    Schema = unknown,
    GivenHeaders extends PlainObject = PlainObject,
    GivenParams extends PlainObject = PlainObject,
    GivenQuery extends PlainObject = PlainObject,
  >(
    method: string,
    path: Path | URL,
    ...options: OptionsFor<
      Path,
      CallOptions<Body, ErrorBody, As, Decoded, GivenHeaders, GivenParams, GivenQuery> &
        FaultsOption<Class> &
        ReconnectOption & { readonly schema?: Schema }
    >
  ) => AsyncResult<
    ClientResponse<Uninferred<BodyOf<Body, As, Decoded, Schema>>>,
    Listed | FaultOf<Class> | HttpError<Uninferred<ErrorBody>>
  >;
  /**
   * Returns a new client in which these options override the current ones. `headers`, `init`,
   * `retry` and `faults` are merged. New handlers run after the existing ones.
   */
  readonly extend: <
    Class extends RevivableFault = never,
    GivenHeaders extends PlainObject = PlainObject,
  >(
    options: ClientOptions<GivenHeaders> & FaultsOption<Class>,
  ) => Client<Listed | FaultOf<Class>>;
}
