// Wrappers that add a header or a query parameter to the options that they were given.
import { Result } from 'twotrack';
import { createClient, type Client, type ClientOptions, type Query } from 'twotrack/client';
import { toResponse, type ResponseHeaders, type ResponseOptions } from 'twotrack/http';

export const make = (options: ClientOptions) =>
  createClient({ ...options, headers: { ...options.headers, a: 'b' } });

export const extend = (client: Client, options: ClientOptions) =>
  client.extend({ ...options, headers: { ...options.headers, a: 'b' } });

export const get = (client: Client, options: ClientOptions, query: Query) =>
  client.get('/', { headers: { ...options.headers, a: 'b' }, query: { ...query, key: 'k' } });

export const respond = (headers: ResponseHeaders) =>
  toResponse(Result.ok(1), { headers: { ...headers, a: 'b' } });

export const withHeader = (options: ResponseOptions): ResponseOptions => ({
  ...options,
  headers: { ...options.headers, a: 'b' },
});
