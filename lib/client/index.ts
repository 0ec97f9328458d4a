// `twotrack/client`: an HTTP client whose calls return Results, on a replaceable transport.
export { bearerAuth, type BearerAuthOptions } from './bearer-auth.js';
export type { Call, Client, ItemStream } from './client-types.js';
export { createClient } from './create-client.js';
export { createCaller } from './endpoints/create-caller.js';
export { faultFields, withFaults, type FaultBody } from './endpoints/faults.js';
export type { Method } from './endpoints/method.js';
export type {
  ApiDefinition,
  ApiError,
  ApiOptions,
  BasicCredentials,
  Caller,
  Encoding,
  Endpoint,
  EndpointInput,
  EndpointOptions,
  Secret,
  SecurityScheme,
} from './endpoints/types.js';
export { createValidator, type Validator } from './endpoints/validator.js';
export { DecodeError, type DecodeErrorOptions } from './errors/decode-error.js';
export type { HttpError, StreamError } from './errors/http-error.js';
export { NetworkError } from './errors/network-error.js';
export { RequestError } from './errors/request-error.js';
export {
  ResponseError,
  type Problem,
  type ResponseErrorClass,
  type ResponseErrorOptions,
} from './errors/response-error.js';
export type { ClientRequest, ClientResponse, Handler, Next, RequestBody } from './exchange.js';
export { matchStatus } from './match-status.js';
export type {
  CallOptions,
  ClientOptions,
  ClientRetryOptions,
  Decoder,
  Decoding,
  FaultsOption,
  JsonCodec,
  Progress,
  Query,
  ReconnectOption,
  RequestHeaders,
  Transport,
} from './options.js';
export type { ServerEvent } from './streams/framing.js';
export { mutationOf, queryOf, type MutationOf, type QueryOf } from './tanstack-query.js';
export { unchecked } from './unchecked.js';
