export { bearerAuth, type BearerAuthOptions } from './bearer-auth.js';
export type { Call, Client } from './client-types.js';
export { createClient } from './create-client.js';
export { createCaller } from './endpoints/create-caller.js';
export type {
  ApiDefinition,
  ApiError,
  ApiOptions,
  BasicCredentials,
  Caller,
  Endpoint,
  EndpointInput,
  EndpointOptions,
  Secret,
} from './endpoints/types.js';
export { DecodeError } from './errors/decode-error.js';
export type { HttpError } from './errors/http-error.js';
export { NetworkError } from './errors/network-error.js';
export { RequestError } from './errors/request-error.js';
export { ResponseError, type Problem } from './errors/response-error.js';
export type { ClientRequest, ClientResponse, Handler, Next, RequestBody } from './exchange.js';
export { matchStatus } from './match-status.js';
export type {
  CallOptions,
  ClientOptions,
  ClientRetryOptions,
  JsonCodec,
  Progress,
  Query,
  RequestHeaders,
} from './options.js';
