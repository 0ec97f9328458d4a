import { AsyncResult } from '../../core/index.js';
import { err, ok, tryInternal } from '../../core/internal.js';
import { interruptible } from '../../resilience/internal.js';
import { propertyOf } from '../../support/property.js';
import type { StandardSchema } from '../../support/standard-schema.js';
import type { Client } from '../client-types.js';
import { CODEC, createClient, HAS_NO_BASE_URL, WITHOUT_FAULTS } from '../create-client.js';
import { withRequestInAbort } from '../errors/interruptions.js';
import { toRequestError } from '../errors/request-error.js';
import type { InternalOptions, JsonCodec } from '../options.js';
import { entriesOf } from '../request/headers.js';
import { withBodyCleanup } from '../request/upload.js';
import { unchecked } from '../unchecked.js';
import { credentialsFor } from './credentials.js';
import { encodeCall } from './encode-call.js';
import type { Choices } from './method.js';
import { acceptedTypes, decodingOf } from './decode-response.js';
import { serverOf } from './server.js';
import type {
  ApiDefinition,
  ApiOptions,
  Caller,
  Endpoint,
  EndpointInput,
  EndpointOptions,
} from './types.js';
import type { Validator } from './validator.js';

/**
 * A `Caller` for options of the type `unknown` and no other. TypeScript 5.4 infers that type for
 * the `options` of a generated method, because one of the signatures of `Method` has a rest parameter.
 */
export type UninferredCaller = <Value, Failure, Options>(
  endpoint: Endpoint,
  input: EndpointInput | undefined,
  options: unknown extends Options ? Options : never,
) => AsyncResult<Value, Failure>;

/** Creates the function with which a generated `createApi` calls endpoints described as data. */
export function createCaller(
  definition: ApiDefinition,
  options: Client | ApiOptions<object, object> = {},
  validator?: Validator,
): UninferredCaller & Caller {
  // Cast: a generated `createApi` has checked the credentials and variables against its document.
  const settings = ('extend' in options ? { client: options } : options) as ApiOptions;
  const { client = createClient(), auth, serverVariables, servers = {}, ...shared } = settings;
  const needsServer = shared.baseUrl === undefined && propertyOf(client, HAS_NO_BASE_URL) === true;
  const extended: Client & { [WITHOUT_FAULTS]?: () => Client } = client.extend(shared);
  // An endpoint's error types come from its document, which declares no fault classes.
  const base: Client & { [CODEC]?: JsonCodec } = extended[WITHOUT_FAULTS]?.() ?? extended;
  const json = shared.json ?? base[CODEC] ?? JSON;

  const clients = new Map<string | undefined, Client>();
  const clientFor = (endpoint: Endpoint): Client => {
    const { server } = endpoint;
    const address =
      server !== undefined && Object.hasOwn(servers, server) ? servers[server] : undefined;
    const baseUrl =
      address?.toString() ??
      (needsServer ? serverOf(endpoint, definition, serverVariables) : undefined);
    const cached = clients.get(baseUrl) ?? base.extend({ baseUrl });
    clients.set(baseUrl, cached);
    return cached;
  };

  const itemSchemaOf = (endpoint: Endpoint, as: Choices['as']): StandardSchema | undefined => {
    if (as !== 'events' && as !== 'lines') return undefined;
    // The client parses an event's data only if the call has a schema.
    const hasJson = endpoint.eventsAsJson === true || endpoint.exceptEvents !== undefined;
    const fallback = as === 'events' && hasJson ? unchecked() : undefined;
    return validator?.items(endpoint, as, json) ?? fallback;
  };

  const call = (
    endpoint: Endpoint,
    input: EndpointInput = {},
    { headers = {}, accept, as, withResponse, ...rest }: EndpointOptions & Choices = {},
  ): AsyncResult<unknown, unknown> =>
    // Waiting for the credentials rejects only if `signal` is not an AbortSignal.
    AsyncResult.fromPromise(
      interruptible(
        () => AsyncResult.try(() => credentialsFor(endpoint, definition, auth)),
        rest.signal,
      ),
      toRequestError,
    )
      .flatten()
      .mapErr(withRequestInAbort({ method: endpoint.method, url: endpoint.path }, rest.signal))
      .andThen((credentials) =>
        tryInternal(() => {
          const mediaTypes = acceptedTypes(endpoint, accept, as);
          return encodeCall({ ...endpoint, accept: mediaTypes }, input, credentials, json);
        }, toRequestError),
      )
      .andThen(({ path, body, headers: encoded }) =>
        clientFor(endpoint).request(endpoint.method, path, {
          ...rest,
          as: as ?? decodingOf(endpoint, accept, json),
          schema: itemSchemaOf(endpoint, as),
          ...internalOptionsOf(endpoint),
          body,
          headers: {
            ...encoded,
            ...Object.fromEntries(entriesOf<string | number | undefined>(headers)),
          },
        }),
      )
      .andThen((response) => {
        const misfit = as ? undefined : validator?.check(response, endpoint, accept, json);
        return misfit ? err(misfit) : ok(withResponse ? response : response.body);
      });
  const callWithCleanup: typeof call = (endpoint, input, callOptions) =>
    withBodyCleanup(input?.body, () => call(endpoint, input, callOptions));
  // Cast: the types of the value and the error come from the document, and are not checked.
  return callWithCleanup as UninferredCaller & Caller;
}

function internalOptionsOf(endpoint: Endpoint): InternalOptions {
  const { keepsMethodCase, eventsAsJson = false, exceptEvents } = endpoint;
  return {
    ...(keepsMethodCase && { '~keepsMethodCase': true }),
    ...(exceptEvents && { '~isTextEvent': (name) => exceptEvents.includes(name) === eventsAsJson }),
  };
}
