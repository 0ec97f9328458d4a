import { AsyncResult } from '../../core/index.js';
import { tryInternal } from '../../core/internal.js';
import { interruptible } from '../../resilience/internal.js';
import type { Client } from '../client-types.js';
import { CODEC, createClient, LACKS_BASE, WITHOUT_FAULTS } from '../create-client.js';
import { naming } from '../errors/interruptions.js';
import { refused } from '../errors/request-error.js';
import type { JsonCodec } from '../options.js';
import { entriesOf } from '../request/headers.js';
import { owning } from '../request/upload.js';
import { unchecked } from '../unchecked.js';
import { credentialsFor } from './credentials.js';
import { encodeCall } from './encode-call.js';
import type { Choices } from './method.js';
import { askedFor, decodingOf } from './reading.js';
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
  const {
    client: given = createClient(),
    auth,
    serverVariables,
    servers = {},
    ...shared
  } = settings;
  const lacksBase = shared.baseUrl === undefined && Reflect.get(given, LACKS_BASE) === true;
  const extended: Client & { [WITHOUT_FAULTS]?: () => Client } = given.extend(shared);
  // An endpoint's errors are typed by its document, which knows no fault classes.
  const client: Client & { [CODEC]?: JsonCodec } = extended[WITHOUT_FAULTS]?.() ?? extended;
  const json = shared.json ?? client[CODEC] ?? JSON;

  const clients = new Map<string | undefined, Client>();
  const clientFor = (endpoint: Endpoint): Client => {
    const { server } = endpoint;
    const address =
      server !== undefined && Object.hasOwn(servers, server) ? servers[server] : undefined;
    const baseUrl =
      address?.toString() ??
      (lacksBase ? serverOf(endpoint, definition, serverVariables) : undefined);
    const known = clients.get(baseUrl) ?? client.extend({ baseUrl });
    clients.set(baseUrl, known);
    return known;
  };

  const call = (
    endpoint: Endpoint,
    input: EndpointInput = {},
    { headers = {}, accept, as, withResponse, ...rest }: EndpointOptions & Choices = {},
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
        tryInternal(
          () =>
            encodeCall(
              { ...endpoint, accept: askedFor(endpoint, accept, as) },
              input,
              credentials,
              json,
            ),
          refused,
        ),
      )
      .andThen(({ path, body, headers: encoded }) =>
        clientFor(endpoint).request(endpoint.method, path, {
          ...rest,
          as: as ?? decodingOf(endpoint, accept, json),
          schema: as === 'events' && endpoint.eventsAsJson ? unchecked() : undefined,
          body,
          headers: {
            ...encoded,
            ...Object.fromEntries(entriesOf<string | number | undefined>(headers)),
          },
        }),
      )
      .map((response) => (withResponse ? response : response.body));
  const owningCall: typeof call = (endpoint, input, callOptions) =>
    owning(input?.body, () => call(endpoint, input, callOptions));
  // Cast: the value's and the error's types are the document's claim.
  return owningCall as Caller;
}
