import type { Encoding, SecurityScheme as WireScheme } from '../client/index.js';

// What both generators work from: an OpenAPI document with every reference, default, inheritance
// and difference between versions worked out. Names are still the document's own.

export interface Api {
  readonly title: string;
  readonly version: string;
  readonly description?: string;
  /** The document's first server. */
  readonly server?: Server;
  readonly securitySchemes: ReadonlyMap<string, SecurityScheme>;
  /** Whether no operation names a security scheme, so that each gets what the user gives. */
  readonly sendsAllAuth: boolean;
  /** In the document's order. */
  readonly operations: readonly Operation[];
  readonly webhooks: readonly Webhook[];
  /** Everything that a `$ref` in this model names, by that `$ref`, which is an opaque key. */
  readonly schemas: ReadonlyMap<string, NamedSchema>;
  /** What was passed over or repaired, each with its place. */
  readonly warnings: readonly string[];
}

/** A request that the API sends. */
export interface Webhook {
  readonly name: string;
  readonly description?: string;
  /** Of its body. */
  readonly schema: Schema;
}

export interface Server {
  /** It may be relative, and may hold `{variables}`. */
  readonly url: string;
  readonly variables: ReadonlyMap<string, ServerVariable>;
}

export interface ServerVariable {
  readonly default: string;
  readonly enum?: readonly string[];
  readonly description?: string;
}

/** OAuth 2 and OpenID Connect count as `bearer`. */
export type SecurityScheme = WireScheme & { readonly description?: string };

export interface Operation {
  /** The document's `operationId`, which may be missing or used twice. */
  readonly id?: string;
  /** In capitals, except that one of `additionalOperations` keeps its spelling. */
  readonly method: string;
  readonly path: string;
  /** The path without the query parameters that it spells out, if it has any. */
  readonly sentPath?: string;
  readonly summary?: string;
  readonly description?: string;
  readonly deprecated: boolean;
  readonly tags: readonly string[];
  /** The path's and its own, merged; one for every `{placeholder}` of the path. */
  readonly parameters: readonly Parameter[];
  readonly body?: RequestBody;
  /** The whole query as one value, in place of query parameters. */
  readonly querystring?: RequestBody;
  readonly responses: readonly Response[];
  /** Alternatives, each the names of the schemes that are needed together. */
  readonly security: readonly (readonly string[])[];
  /** Whether the document says of it, by an empty `security`, that it takes no credentials. */
  readonly isPublic: boolean;
  /** Its own or its path's server, where that is not the document's. */
  readonly server?: Server;
}

export interface Parameter {
  readonly name: string;
  readonly in: 'path' | 'query' | 'header' | 'cookie';
  readonly required: boolean;
  readonly deprecated: boolean;
  readonly description?: string;
  readonly schema: Schema;
  readonly examples: readonly unknown[];
  /** Only what departs from OpenAPI's defaults is set. */
  readonly encoding: Encoding;
}

export interface Content {
  readonly mediaType: string;
  /** `form` and `multipart` are for requests; a response of such a type is `text` or `binary`. */
  readonly kind: 'json' | 'form' | 'multipart' | 'text' | 'binary';
  /** For `text` a string's, and for `binary` one with the format `binary`. */
  readonly schema: Schema;
  /** The values that the document gives as examples, unchecked. */
  readonly examples: readonly unknown[];
}

/** The one media type that is sent: of several, JSON, else a form, else multipart, else the first. */
export interface RequestBody extends Content {
  readonly required: boolean;
  readonly description?: string;
  readonly fields: ReadonlyMap<string, Encoding>;
  /** What is sent instead when the body is a file or holds one. */
  readonly upload?: Omit<RequestBody, 'upload'>;
}

export interface ResponseContent extends Content {
  /** The types of JSON that its schema allows, unless it allows any. */
  readonly types?: readonly string[];
  /** For a stream of lines, each one; for one of events, their data if any of that is JSON. */
  readonly item?: Schema;
  /** Which events have JSON data, if only some do. */
  readonly mixedEvents?: MixedEvents;
}

export interface MixedEvents {
  /** Whether the data of an event is JSON, unless `except` has its name. */
  readonly areJson: boolean;
  readonly except: readonly string[];
}

export interface Response {
  /** A status such as `404`, a range such as `4XX`, or `default`. */
  readonly status: string;
  /** A `default` is a success too when no 2xx is declared. */
  readonly isSuccess: boolean;
  readonly description?: string;
  /** The names of the headers that it declares. */
  readonly headers: readonly string[];
  /** None for an empty response. A success that offers JSON has only that here. */
  readonly contents: readonly ResponseContent[];
  /** What a success offers beside JSON, and a call must ask for. */
  readonly alternatives: readonly ResponseContent[];
}

export interface NamedSchema {
  /** Its name under `components`, or one made from its file or place. Two may have the same. */
  readonly name: string;
  /**
   * Whether it is the request's view of a schema that reaches `readOnly` or `writeOnly` properties.
   * Requests refer to that view, which lacks the former; the other view lacks the latter.
   */
  readonly isInput: boolean;
  readonly schema: Schema;
}

/**
 * Valid JSON Schema 2020-12, but that `$ref` is a key of `Api.schemas`. There is no `nullable`,
 * `discriminator`, `readOnly` or `writeOnly` left: their effects are written out. Bytes are
 * `{ type: 'string', format: 'binary' }`. Every cycle passes through a `$ref`, and through a
 * property or an item.
 */
export type Schema = boolean | SchemaObject;

/** The keywords that say nothing about which values are valid. */
export const ANNOTATIONS: readonly string[] = [
  'title',
  'description',
  'deprecated',
  'default',
  'examples',
];

export type JsonType = 'string' | 'number' | 'integer' | 'boolean' | 'null' | 'array' | 'object';

export interface SchemaObject {
  readonly $ref?: string;
  readonly type?: JsonType | readonly JsonType[];
  /** A `const` is an `enum` of one. */
  readonly enum?: readonly unknown[];
  readonly allOf?: readonly Schema[];
  /** A `oneOf` too: documents use it for branches that overlap, which it would refuse. */
  readonly anyOf?: readonly Schema[];
  readonly not?: Schema;

  /** Own keys, `__proto__` included. */
  readonly properties?: Readonly<Record<string, Schema>>;
  readonly required?: readonly string[];
  readonly additionalProperties?: Schema;
  readonly patternProperties?: Readonly<Record<string, Schema>>;
  readonly minProperties?: number;
  readonly maxProperties?: number;

  readonly items?: Schema;
  readonly prefixItems?: readonly Schema[];
  readonly minItems?: number;
  readonly maxItems?: number;
  readonly uniqueItems?: boolean;

  readonly format?: string;
  /** Valid under the `u` flag. */
  readonly pattern?: string;
  readonly minLength?: number;
  readonly maxLength?: number;

  readonly minimum?: number;
  readonly maximum?: number;
  readonly exclusiveMinimum?: number;
  readonly exclusiveMaximum?: number;
  readonly multipleOf?: number;

  readonly title?: string;
  readonly description?: string;
  readonly deprecated?: boolean;
  readonly default?: unknown;
  readonly examples?: readonly unknown[];
}
