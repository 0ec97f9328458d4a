import { AsyncResult } from '../../core/index.js';
import { caught } from '../../core/internal.js';
import { interruptible } from '../../resilience/internal.js';
import { isJsonType, isTextType } from '../../support/media-types.js';
import type { Client } from '../client-types.js';
import { CODEC, createClient, WITHOUT_FAULTS } from '../create-client.js';
import { naming } from '../errors/interruptions.js';
import { refused } from '../errors/request-error.js';
import type { CallOptions, Decoder, JsonCodec } from '../options.js';
import { entriesOf } from '../request/headers.js';
import { owning } from '../request/upload.js';
import { decode } from '../response/decode.js';
import { credentialsFor } from './credentials.js';
import { encodeCall } from './encode-call.js';
import { serverOf } from './server.js';
import type {
  ApiDefinition,
  ApiOptions,
  Caller,
  Endpoint,
  EndpointInput,
  EndpointOptions,
} from './types.js';

/** What a generated `createApi` stands on: it calls endpoints that are described as data. */
export function createCaller(
  definition: ApiDefinition,
  options: Client | ApiOptions<object, object> = {},
): Caller {
  // Cast: a generated `createApi` has checked the credentials and variables against its document.
  const settings = ('extend' in options ? { client: options } : options) as ApiOptions;
  const { client: given, auth, serverVariables, ...shared } = settings;
  const hasOwnBase = given !== undefined || shared.baseUrl !== undefined;
  const extended: Client & { [WITHOUT_FAULTS]?: () => Client } = (given ?? createClient()).extend({
    ...shared,
    ...(!hasOwnBase && { baseUrl: serverOf(definition, serverVariables) }),
  });
  // An endpoint's errors are typed by its document, which knows no fault classes.
  const client: Client & { [CODEC]?: JsonCodec } = extended[WITHOUT_FAULTS]?.() ?? extended;
  const json = shared.json ?? client[CODEC] ?? JSON;

  const call = (
    endpoint: Endpoint,
    input: EndpointInput = {},
    { headers = {}, ...rest }: EndpointOptions = {},
  ): AsyncResult<unknown, unknown> =>
    // The wait for credentials rejects only for a signal that is none.
    AsyncResult.fromPromise(
      interruptible(
        () => AsyncResult.try(() => credentialsFor(endpoint, definition, auth)),
        rest.signal,
      ),
      refused,
    )
      .flatten()
      .mapErr(naming({ method: endpoint.method, url: endpoint.path }, rest.signal))
      .andThen((credentials) =>
        caught(() => encodeCall(endpoint, input, credentials, json), refused),
      )
      .andThen(({ path, body, headers: encoded }) =>
        (endpoint.server === undefined || hasOwnBase
          ? client
          : client.extend({ baseUrl: endpoint.server })
        ).request(endpoint.method, path, {
          ...rest,
          as: decodingOf(endpoint, json),
          body,
          headers: {
            ...encoded,
            ...Object.fromEntries(entriesOf<string | number | undefined>(headers)),
          },
        }),
      )
      .map(({ body }) => body);
  const owningCall: typeof call = (endpoint, input, callOptions) =>
    owning(input?.body, () => call(endpoint, input, callOptions));
  // Cast: the value's and the error's types are the document's claim.
  return owningCall as Caller;
}

function decodingOf({ accept = [] }: Endpoint, json: JsonCodec): CallOptions['as'] {
  const [first, second] = new Set(accept.map(decodingFor));
  return first && !second ? first : byContentType(json);
}

function decodingFor(mediaType: string): 'json' | 'text' | 'blob' {
  return isJsonType(mediaType) ? 'json' : isTextType(mediaType) ? 'text' : 'blob';
}

/** Where a document allows several types or names none, the response says which one it is. */
function byContentType(json: JsonCodec): Decoder {
  return async (response) => {
    const bytes = new Uint8Array(await response.arrayBuffer());
    const type = response.headers.get('content-type');
    return bytes.length > 0 ? decode(bytes, type, decodingFor(type ?? ''), json) : undefined;
  };
}
