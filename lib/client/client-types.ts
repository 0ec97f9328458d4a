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
  UrlValue,
} from './options.js';
import type { ServerEvent } from './streams/framing.js';

/** The names of a path's `{placeholders}`. */
export type ParamsOf<Path> = Path extends `${infer Start}{${infer Name}}${infer Rest}`
  ? Start extends `${string}${'?' | '#'}${string}`
    ? never
    : Name | ParamsOf<Rest>
  : never;

/** A call's options, which a path with placeholders makes necessary. */
export type OptionsFor<Path, Options> = [ParamsOf<Path>] extends [never]
  ? [options?: Options]
  : [options: Options & { readonly params: Readonly<Record<ParamsOf<Path>, UrlValue>> }];

/** What each named decoding gives. */
export interface Decodings {
  /** The text. */
  text: string;
  /** The bytes, in a buffer that is not shared memory. */
  bytes: ReturnType<Uint8Array['slice']>;
  /** A Blob with the response's content type. */
  blob: Blob;
  /** The body, still to be read. */
  stream: ReadableStream<Uint8Array>;
  /** Nothing: the body is dropped. */
  none: undefined;
}

/** A decoder's answer, with a Result opened. */
export type Opened<Answer> = Answer extends { readonly isOk: boolean; readonly isErr: boolean }
  ? OkOf<Answer>
  : Answer;

/** The items of a stream, to be read once. Leaving the loop closes the connection. */
export type ItemStream<Item> = AsyncIterable<Result<Item, StreamError>>;

/** The type of a body: its schema's if there is one, else its decoding's. */
export type BodyOf<Body, As, Decoded, Schema> = [As, Decoded] extends ['json', never]
  ? Body
  : [As] extends ['lines']
    ? ItemStream<Body>
    : [As] extends ['events']
      ? ItemStream<ServerEvent<unknown extends Schema ? string : Body>>
      : unknown extends Body
        ? [Decoded] extends [never]
          ? Decodings[As & keyof Decodings]
          : Opened<Awaited<Decoded>>
        : Body;

/** Calls a path, and gives the decoded body. */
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
      FaultsOption<Class> & { readonly schema?: Schema }
  >
) => AsyncResult<
  Uninferred<BodyOf<Body, As, Decoded, Schema>>,
  Listed | FaultOf<Class> | HttpError<Uninferred<ErrorBody>>
>;

/** A REST client. No call throws or rejects: each way to fail is an `HttpError` or a listed fault. */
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
  /** Sends a HEAD; for the headers, use `request`. */
  readonly head: Call<Listed>;
  /** Sends an OPTIONS. */
  readonly options: Call<Listed>;
  /** Sends any method, and gives the status, the headers and the final URL beside the body. */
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
        FaultsOption<Class> & { readonly schema?: Schema }
    >
  ) => AsyncResult<
    ClientResponse<Uninferred<BodyOf<Body, As, Decoded, Schema>>>,
    Listed | FaultOf<Class> | HttpError<Uninferred<ErrorBody>>
  >;
  /** A client with these options over this one's. Headers, `init`, `retry` and faults merge, and handlers are added inside. */
  readonly extend: <
    Class extends RevivableFault = never,
    GivenHeaders extends PlainObject = PlainObject,
  >(
    options: ClientOptions<GivenHeaders> & FaultsOption<Class>,
  ) => Client<Listed | FaultOf<Class>>;
}
