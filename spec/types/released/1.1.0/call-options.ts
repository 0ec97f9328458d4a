// Programs that list, extend, wrap and spread the options of a call, and match a stream's errors.
import { matchError } from 'twotrack';
import type { Caller, CallOptions, Client, EndpointOptions, StreamError } from 'twotrack/client';

export const isLogged: Record<keyof CallOptions, boolean> = {
  headers: false,
  timeout: true,
  idleTimeout: true,
  retry: true,
  redirect: true,
  init: false,
  params: true,
  query: true,
  json: false,
  body: false,
  as: true,
  schema: false,
  errorSchema: false,
  decodeError: false,
  signal: false,
  onUploadProgress: false,
  onDownloadProgress: false,
};

export const isForwarded: Record<keyof EndpointOptions, boolean> = {
  headers: true,
  signal: true,
  timeout: true,
  idleTimeout: true,
  retry: true,
  onUploadProgress: false,
  onDownloadProgress: false,
};

// The program had its own reconnection, since the client had none.
interface WatchOptions extends CallOptions {
  readonly reconnect?: 'always' | 'never';
}

export const watch = (client: Client, { reconnect, ...options }: WatchOptions) =>
  [reconnect, client.get('/', { ...options, as: 'events' })] as const;

export const withTimeout = (client: Client, options?: CallOptions) =>
  client.request('GET', '/', { timeout: 1000, ...options });

export const wrap =
  (caller: Caller): Caller =>
  (endpoint, input, options?: EndpointOptions) =>
    caller(endpoint, input, { timeout: 1000, ...options });

export const isWorthResuming = (error: StreamError) =>
  matchError(error, {
    Network: () => true,
    Timeout: () => true,
    Aborted: () => false,
    Decode: () => false,
    Request: () => false,
    Unexpected: () => false,
  });
