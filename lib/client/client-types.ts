import type { AsyncResult, OkOf } from '../core/index.js';
import type { FaultOf, RevivableFault } from '../parse/index.js';
import type { Uninferred } from '../support/uninferred.js';
import type { HttpError } from './errors/http-error.js';
import type { ClientResponse } from './exchange.js';
import type { CallOptions, ClientOptions, Decoding, FaultsOption, UrlValue } from './options.js';

/** The names of a path's `{placeholders}`. */
export type ParamsOf<Path> = Path extends `${string}{${infer Name}}${infer Rest}`
  ? Name | ParamsOf<Rest>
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

/** The type of a body: its schema's if there is one, else its decoding's. */
export type BodyOf<Body, As, Decoded> = [As, Decoded] extends ['json', never]
  ? Body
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
  As extends Decoding = 'json',
  Decoded = never,
  Class extends RevivableFault = never,
>(
  path: Path,
  ...options: OptionsFor<Path, CallOptions<Body, ErrorBody, As, Decoded> & FaultsOption<Class>>
) => AsyncResult<
  Uninferred<BodyOf<Body, As, Decoded>>,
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
  /** Sends any method, and gives the status and the headers beside the body. */
  readonly request: <
    Body = unknown,
    ErrorBody = unknown,
    Path extends string = string,
    As extends Decoding = 'json',
    Decoded = never,
    Class extends RevivableFault = never,
  >(
    method: string,
    path: Path,
    ...options: OptionsFor<Path, CallOptions<Body, ErrorBody, As, Decoded> & FaultsOption<Class>>
  ) => AsyncResult<
    ClientResponse<Uninferred<BodyOf<Body, As, Decoded>>>,
    Listed | FaultOf<Class> | HttpError<Uninferred<ErrorBody>>
  >;
  /** A client with these options over this one's. Headers and faults merge, and handlers are added inside. */
  readonly extend: <Class extends RevivableFault = never>(
    options: ClientOptions & FaultsOption<Class>,
  ) => Client<Listed | FaultOf<Class>>;
}
