import type { CallToolResult } from '@modelcontextprotocol/server';
import {
  createCaller,
  createClient,
  type ApiOptions,
  type Client,
  type EndpointInput,
  type EndpointOptions,
  type JsonCodec,
} from '../client/index.js';
import { AsyncResult } from '../core/index.js';
import { itemsOfType } from '../support/media-types.js';
import { failureOf, successOf, type Undecoded } from './answer.js';
import { inputOf } from './input.js';
import { exactJson } from './integers.js';
import { memberOf } from './json.js';
import { redactorFor } from './redact.js';
import type { Settings } from './settings.js';
import type { Tool, ToolOptions, ToolSet } from './types.js';
import { credentialVariables, HEADERS } from './variables.js';

export type CallTool = (tool: Tool, given: unknown, signal: AbortSignal) => Promise<CallToolResult>;

type Method = (input: EndpointInput, options: EndpointOptions) => AsyncResult<Undecoded, unknown>;

const MAX_PARSED_LENGTH = 1024 * 1024;

/** The client parses only the bodies of errors. Parsed, a long one would take many times its size. */
const json: JsonCodec = {
  ...exactJson,
  parse: (text) => (text.length > MAX_PARSED_LENGTH ? undefined : exactJson.parse(text)),
};

export function toolCallerFor(
  toolSet: ToolSet,
  settings: Settings,
  createApi: ToolOptions['createApi'],
): CallTool {
  const { auth, headers, baseUrlOf, maxAnswerLength, timeout } = settings;
  const how = { redact: redactorFor(settings), maxAnswerLength, timeout };

  const methodOf = (tool: Tool): Method => {
    const options: ApiOptions<object, never> = {
      client: undecoded(createClient({ baseUrl: baseUrlOf(tool), timeout, json })),
      auth,
    };
    if (!createApi)
      return (...rest) => createCaller(toolSet.definition, options)(tool.endpoint, ...rest);
    // Cast: the credentials are those of the document that the client was generated from.
    const method = memberOf(createApi(options as ApiOptions<never, never>), tool.clientMethod);
    if (typeof method !== 'function')
      throw new TypeError(`The client has no method ${tool.clientMethod}; generate both again`);
    // Cast: every generated method has this form.
    return method as Method;
  };

  return (tool, given, signal) =>
    AsyncResult.try(
      // The headers are the call's, so that they outrank any argument.
      () =>
        methodOf(tool)(inputOf(given, tool, toolSet, settings), { headers, signal }).match(
          (response) => successOf(response, tool.answerHeaders ?? [], how),
          (error) => failureOf(error, adviceFor(tool, toolSet, settings), how),
        ),
      (thrown) => thrown,
    ).match(
      (answer) => answer,
      (thrown) => failureOf(thrown, '', how),
    );
}

/** A client whose successes are whole responses: what an API sends counts, not what its document declares. */
function undecoded(client: Client): Client {
  // The head of the response always chooses a built-in decoding, so the decoder itself is never called.
  const as = Object.assign(() => undefined, {
    checkHead: (status: number, type: string | null) =>
      ![204, 205].includes(status) && itemsOfType(type ?? '') ? 'stream' : 'bytes',
  });
  return {
    ...client,
    extend: (options) => undecoded(client.extend(options)),
    // Cast: the only caller is `createCaller`, which passes the body on unseen.
    request: ((method: string, path: string, options: object) =>
      client
        .request(method, path, { ...options, as })
        .map((response) => ({ ...response, body: response }))) as unknown as Client['request'],
  };
}

/** What to do about a refusal, if the tool's credentials were never set. */
function adviceFor(
  { endpoint }: Tool,
  { definition }: ToolSet,
  { auth, headers }: Settings,
): string {
  const any = definition.sendsAllAuth ? Object.keys(definition.securitySchemes ?? {}) : [];
  const alternatives = (endpoint.security ?? any.map((scheme) => [scheme])).filter(
    (schemes) => schemes.length > 0,
  );
  const isSet = alternatives.some((schemes) => schemes.every((it) => Object.hasOwn(auth, it)));
  if (isSet || Object.keys(headers).length > 0) return '';
  const variables = credentialVariables(definition);
  const choices = alternatives.map((schemes) =>
    schemes.flatMap((scheme) => variables.get(scheme) ?? []).join(' and '),
  );
  return `This server takes credentials from its environment: ${choices.join(', or ') || HEADERS}.`;
}
