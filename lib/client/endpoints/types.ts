import type { AsyncResult } from '../../core/index.js';
import type { Client } from '../client-types.js';
import type { HttpError } from '../errors/http-error.js';
import type { ResponseError } from '../errors/response-error.js';
import type { CallOptions, ClientOptions } from '../options.js';

/** How a parameter or a form's field is written, in OpenAPI's terms and with its defaults. */
export interface Encoding {
  /** How arrays and objects are laid out. */
  readonly style?:
    'simple' | 'label' | 'matrix' | 'form' | 'spaceDelimited' | 'pipeDelimited' | 'deepObject';
  /** Whether each item or property is written as a separate parameter. */
  readonly explode?: boolean;
  /** Whether characters such as `/` and `:`, and escapes such as `%2B`, are sent as they are. */
  readonly allowReserved?: boolean;
  /** Whether a cookie is sent without percent-encoding, as OpenAPI's style `cookie` requires. */
  readonly unencoded?: boolean;
  /** The separator between the items of a list, in place of the style's default. */
  readonly delimiter?: string;
  /** The separators of the lists inside a list, from the outermost level inwards. */
  readonly innerDelimiters?: readonly string[];
  /** The value's own media type. A JSON type makes the value JSON, or with `explode` each item. */
  readonly contentType?: string;
}

/**
 * How a successful response is decoded. `any` follows the response's content type. A list is for a
 * schema that allows a string: JSON of a listed type is parsed, and any other body is returned as
 * text.
 */
export type Reading = 'json' | 'text' | 'blob' | 'any' | readonly string[];

/** The groups of an endpoint's parameters. */
export type ParameterGroup = 'path' | 'query' | 'headers' | 'cookies';

/** Describes the HTTP request and responses of one operation. The generators write it as JSON. */
export interface Endpoint {
  /** The method. */
  readonly method: string;
  /** Whether the method is sent as it is spelt, and not in capitals. */
  readonly keepsMethodCase?: boolean;
  /** The path, with its `{placeholders}`. */
  readonly path: string;
  /** The path to send instead, if `path` also spells out query parameters. */
  readonly sentPath?: string;
  /** The endpoint's own server, which is used if the caller sets no `baseUrl`. */
  readonly server?: string;
  /** The defaults of that server's variables. */
  readonly serverVariables?: Readonly<Record<string, string>>;
  /** The parameters and fields that are not written in the default way, by group and name. */
  readonly encodings?: Readonly<
    Partial<Record<ParameterGroup | 'body', Readonly<Record<string, Encoding>>>>
  >;
  /** The media type of the request's body; JSON by default. */
  readonly contentType?: string;
  /** Whether an object in a form is written as JSON, unless its field has a style. */
  readonly objectsAsJson?: boolean;
  /** The content type and encodings to use instead if the body is a file or contains one. */
  readonly upload?: Pick<Endpoint, 'contentType' | 'encodings'>;
  /** The media type of the query, if the whole query is a single value. */
  readonly queryType?: string;
  /** The media types to request. If there are none, the response's content type decides. */
  readonly accept?: readonly string[];
  /** How to decode each response, by status and media type. It is omitted if all are JSON. */
  readonly answers?: Readonly<Record<string, Readonly<Record<string, Reading>>>>;
  /** Whether the data of the endpoint's server-sent events is JSON. */
  readonly eventsAsJson?: boolean;
  /** The names of the events to which the opposite of `eventsAsJson` applies. */
  readonly exceptEvents?: readonly string[];
  /** The security alternatives. Each lists the schemes that are required together. */
  readonly security?: readonly (readonly string[])[];
}

/** How a credential is sent. */
export type SecurityScheme =
  | { readonly type: 'bearer' | 'basic' }
  | { readonly type: 'apiKey'; readonly in: 'header' | 'query' | 'cookie'; readonly name: string };

/** What all the endpoints of an API have in common. It is plain JSON, written by the generators. */
export interface ApiDefinition {
  /** The server's URL, which may hold `{variables}` and may be relative. */
  readonly server?: string;
  /** The defaults of the server's variables. */
  readonly serverVariables?: Readonly<Record<string, string>>;
  /** The security schemes, by name. */
  readonly securitySchemes?: Readonly<Record<string, SecurityScheme>>;
  /**
   * Whether an endpoint without `security` gets every credential. It is set if no endpoint names a
   * scheme.
   */
  readonly sendsAllAuth?: boolean;
}

/** A bearer token or an API key, or a function that returns the current one. */
export type Secret = string | (() => string | undefined | PromiseLike<string | undefined>);

/** The credentials of HTTP basic authentication. */
export interface BasicCredentials {
  /** The user's name. */
  readonly username: string;
  /** The password. */
  readonly password: string;
}

/** The options of a generated `createApi`: a client's, and those that its document adds. */
export interface ApiOptions<
  Auth = Readonly<Record<string, Secret | BasicCredentials | undefined>>,
  Variables = Readonly<Record<string, string | undefined>>,
  Server extends string = string,
> extends ClientOptions {
  /** A client to extend with the other options. Its base URL, if any, replaces the document's. */
  readonly client?: Client | undefined;
  /** Credentials by security scheme. Each is sent only to the operations that require it. */
  readonly auth?: Auth | undefined;
  /** Values for the variables in the servers' URLs. */
  readonly serverVariables?: Variables | undefined;
  /** Replacement URLs for the operations' own servers, keyed by their URLs in the document. */
  readonly servers?: Readonly<Partial<Record<Server, string | URL | undefined>>> | undefined;
}

/** The parameters and the body of one call. */
export type EndpointInput = Readonly<Partial<Record<ParameterGroup, object | undefined>>> & {
  readonly body?: unknown;
};

/** The options of one call to an endpoint. */
export type EndpointOptions = Pick<
  CallOptions,
  | 'headers'
  | 'signal'
  | 'timeout'
  | 'idleTimeout'
  | 'retry'
  | 'onUploadProgress'
  | 'onDownloadProgress'
>;

/** Calls an endpoint. The types of the value and the error come from the document, unchecked. */
export type Caller = <Value = unknown, Failure = HttpError>(
  endpoint: Endpoint,
  input?: EndpointInput,
  options?: EndpointOptions,
) => AsyncResult<Value, Failure>;

/** A decimal digit. */
export type Digit = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9;

/** The statuses that start with a digit. */
export type StatusesFrom<First extends Digit> =
  `${First}${Digit}${Digit}` extends `${infer Status extends number}` ? Status : never;

/** The response error for some statuses, or `never` if there are no statuses. */
export type ResponseFor<Body, Status> = [Status] extends [never]
  ? never
  : ResponseError<Body | undefined, Status & number>;

/** The statuses of a range such as `'4XX'`. */
export type StatusesIn<Range> = Range extends `${infer First extends Digit}XX`
  ? StatusesFrom<First>
  : never;

/**
 * The errors of an endpoint, derived from its error bodies by status, range and `default`. Checking
 * a `Response` error's `status` narrows its `body`, which is `unknown` if none is declared.
 *
 * @example
 * ```ts
 * type Failure = ApiError<{ 404: NotFound; '5XX': Outage }>;
 * ```
 */
export type ApiError<Bodies = unknown> =
  | Exclude<HttpError, { readonly code: 'Response' }>
  | {
      [Key in keyof Bodies]: ResponseFor<
        Bodies[Key],
        Key extends number ? Key : Exclude<StatusesIn<Key>, keyof Bodies>
      >;
    }[keyof Bodies]
  | ResponseFor<
      Bodies extends { readonly default: infer Body } ? Body : unknown,
      Exclude<StatusesFrom<3 | 4 | 5>, keyof Bodies | StatusesIn<keyof Bodies>>
    >;
