import type { ApiDefinition, ApiOptions, Endpoint } from '../client/index.js';

/** A JSON Schema 2020-12. */
export type JsonSchema = Readonly<Record<string, unknown>>;

/** The operations of an API as MCP tools. It is plain JSON, written by `twotrack mcp`. */
export interface ToolSet {
  /** The API's title. */
  readonly title: string;
  /** The API's version. */
  readonly version: string;
  /** The API's description, which becomes the server's instructions. */
  readonly description?: string;
  /** Its server and security schemes. */
  readonly definition: ApiDefinition;
  /** One for each operation. */
  readonly tools: readonly Tool[];
}

/** One operation as an MCP tool. */
export interface Tool {
  /** What an assistant calls it. */
  readonly name: string;
  /** What a person sees it as. */
  readonly title?: string;
  /** What it does. */
  readonly description: string;
  /** Its `operationId`, where that is not its name. */
  readonly operationId?: string;
  /** Its tags. */
  readonly tags?: readonly string[];
  /** Its method in the generated client. */
  readonly clientMethod: string;
  /** How it goes over the wire. */
  readonly endpoint: Endpoint;
  /** The parameters that carry an API key, and so are not among the arguments. */
  readonly keyParameters?: readonly KeyParameter[];
  /** Its arguments: `path`, `query`, `headers`, `cookies` and `body`, as far as it has them. */
  readonly inputSchema: JsonSchema;
  /** What a success holds, for `describeOperation`. */
  readonly returns?: JsonSchema;
  /** The headers that its successes declare. */
  readonly answerHeaders?: readonly string[];
}

/** A parameter that is filled with the API key of a security scheme. */
export interface KeyParameter {
  /** Where it goes. */
  readonly group: 'query' | 'headers' | 'cookies';
  /** Its name. */
  readonly name: string;
  /** The scheme's name. */
  readonly scheme: string;
}

/** How tools reach their API. */
export interface ToolOptions {
  /** Where the API is; by default `API_BASE_URL`, and without that the document's server. */
  readonly baseUrl?: string | URL | undefined;
  /** The variables that hold the base URL and the credentials; `process.env` by default. */
  readonly env?: Readonly<Record<string, string | undefined>> | undefined;
  /** The `createApi` of the client generated with the tools, for them to call. Pass its options on whole. */
  readonly createApi?: ((options: ApiOptions<never, never>) => object) | undefined;
  /** The most characters of text in an answer, past which it is shortened; 50,000 by default. */
  readonly maxAnswerLength?: number | undefined;
  /** Milliseconds to wait for an answer, and then to listen to a stream; 30,000 by default. */
  readonly timeout?: number | undefined;
  /** Operations to leave out, each by its name, its id, a tag, or such as `DELETE /pets/{id}`. */
  readonly exclude?: readonly string[] | undefined;
  /** Whether to offer three tools that search, describe and call the operations, and not one for each. */
  readonly search?: boolean | undefined;
}

/** A running server. */
export interface ToolServer {
  /** Its address, if it serves over HTTP. */
  readonly url?: string;
  /** Stops it. */
  close(): Promise<void>;
}
