import { AsyncResult, matchError, Result, type AbortedError } from 'twotrack';
import {
  bearerAuth,
  createClient,
  matchStatus,
  NetworkError,
  ResponseError,
  unchecked as uncheckedAs,
  type ApiError,
  type ItemStream,
  type ServerEvent,
  type ClientResponse,
  type Handler,
  type HttpError,
} from 'twotrack/client';
import type { StandardSchema } from 'twotrack/parse';
import { typeOf, type User } from './fixtures.js';

interface Complaint {
  reason: string;
}
declare const schema: StandardSchema<User>;
declare const errorSchema: StandardSchema<Complaint>;
declare const anyPath: string;
declare const error: HttpError<Complaint>;
declare const byStatus:
  ResponseError<Complaint, 404> | ResponseError<string, 500 | 503> | AbortedError;
const api = createClient({ baseUrl: 'http://localhost', json: JSON, fetch });

// The body's type follows the schema, else the decoding.
typeOf(api.get('/users')).is<AsyncResult<unknown, HttpError>>();
typeOf(api.get<User>('/users/{id}', { params: { id: 1 } })).is<AsyncResult<User, HttpError>>();
typeOf(api.post('/users', { json: {}, schema, errorSchema })).is<
  AsyncResult<User, HttpError<Complaint>>
>();
typeOf(api.get('/a', { as: 'text' })).is<AsyncResult<string, HttpError>>();
typeOf(api.get('/a', { as: 'text', schema })).is<AsyncResult<User, HttpError>>();
typeOf(api.get('/a', { as: 'blob' })).is<AsyncResult<Blob, HttpError>>();
typeOf(api.get('/a', { as: 'none' })).is<AsyncResult<undefined, HttpError>>();
typeOf(api.get('/a', { as: 'stream' })).is<AsyncResult<ReadableStream<Uint8Array>, HttpError>>();
typeOf(api.get('/a', { as: 'bytes' }).map((bytes) => new Blob([bytes]).size + bytes.length)).is<
  AsyncResult<number, HttpError>
>();
typeOf(api.get('/a', { as: (response) => response.formData() })).is<
  AsyncResult<FormData, HttpError>
>();
typeOf(api.get('/a', { as: ({ status }) => Result.okIf(status === 200, [status], 'no') })).is<
  AsyncResult<number[], HttpError>
>();
typeOf(api.get('/a', { decodeError: (response) => response.text() })).is<
  AsyncResult<unknown, HttpError<string>>
>();
typeOf(api.request('GET', '/users/{id}', { params: { id: 1 }, schema })).is<
  AsyncResult<ClientResponse<User>, HttpError>
>();
// @ts-expect-error the place where it is stored does not make a body a User
export const unchecked: AsyncResult<User, HttpError> = api.get('/users');

// Parameters follow the path.
void api.get(anyPath, { params: { id: 1 } });
void api.get('/a/{x}/b/{y}', { params: { x: 1n, y: new Date() }, query: { z: [1, undefined] } });
// @ts-expect-error the path needs parameters
void api.get('/users/{id}');
// @ts-expect-error `y` is missing
void api.get('/a/{x}/b/{y}', { params: { x: 1 } });
// @ts-expect-error a parameter cannot be left undefined
void api.get('/users/{id}', { params: { id: undefined } });
// @ts-expect-error an object goes in `json`
void api.post('/users', { body: { name: 'Ada' } });

// Each way to fail must be handled.
typeOf(error.code).is<
  'Response' | 'Network' | 'Timeout' | 'Aborted' | 'Decode' | 'Request' | 'Unexpected'
>();
if (error.code === 'Response') typeOf(error.body).is<Complaint | undefined>();
// @ts-expect-error only one code is handled
matchError(error, { Response: String });
typeOf(
  matchStatus(error, {
    404: ({ body }) => body,
    '5xx': ({ status }) => status,
    _: ({ message }) => message,
  }),
).is<Complaint | undefined | number | string>();
typeOf(
  matchStatus(byStatus, { 404: ({ body }) => body, '5xx': ({ status }) => status, _: () => null }),
).is<Complaint | 500 | 503 | null>();
// @ts-expect-error errors without a status need `_`
matchStatus(error, { 404: String });
// @ts-expect-error not a status
matchStatus(error, { Network: String, _: String });
export function narrow(thrown: unknown) {
  if (thrown instanceof ResponseError) typeOf(thrown.body).is<unknown>();
}

export const handlers: Handler[] = [
  (request, next) =>
    next({ ...request, headers: { ...request.headers, a: 'b' } }).orElse(() => next(request)),
  (request, next) => (request.body ? AsyncResult.err(new NetworkError()) : next(request)),
  bearerAuth({ token: 'a', refresh: () => api.post('/token', { as: 'text' }) }),
  bearerAuth({
    token: () => Promise.resolve(null),
    refresh: async () => {
      await Promise.resolve();
    },
  }),
];

// A generated client's errors narrow by status.
export function narrowByStatus(
  failure: ApiError<{ 404: Complaint; '4XX': string; default: number }>,
  open: ApiError<{ 404: Complaint }>,
) {
  if (failure.code === 'Response' && failure.status === 404)
    typeOf(failure.body).is<Complaint | undefined>();
  if (failure.code === 'Response' && failure.status === 409)
    typeOf(failure.body).is<string | undefined>();
  if (failure.code === 'Response' && failure.status === 502)
    typeOf(failure.body).is<number | undefined>();
  if (open.code === 'Response' && open.status === 418) typeOf(open.body).is<unknown>();
  typeOf(matchStatus(open, { 404: ({ body }) => body, _: () => null })).is<
    Complaint | undefined | null
  >();
  return open satisfies HttpError;
}

// Streams of items.
typeOf(api.get('/a', { as: 'events' })).is<AsyncResult<ItemStream<ServerEvent>, HttpError>>();
typeOf(api.post('/a', { as: 'events', schema })).is<
  AsyncResult<ItemStream<ServerEvent<User>>, HttpError>
>();
typeOf(api.get('/a', { as: 'events', schema: uncheckedAs() })).is<
  AsyncResult<ItemStream<ServerEvent<unknown>>, HttpError>
>();
typeOf(api.get('/a', { as: 'lines' })).is<AsyncResult<ItemStream<unknown>, HttpError>>();
typeOf(api.get('/a', { as: 'lines', schema })).is<AsyncResult<ItemStream<User>, HttpError>>();

// Only the path has placeholders, and `unchecked` keeps them checked.
void api.get('/a?fields=owner{name}');
void api.get('/a/{x}?y={y}', {
  params: { x: 1, y: 2 },
  query: 'a[b]=1',
  init: { cache: 'reload' },
});
void api.get(new URL('http://localhost'));
typeOf(api.get('/{id}', { params: { id: 1 }, schema: uncheckedAs<User>() })).is<
  AsyncResult<User, HttpError>
>();
// @ts-expect-error `id` is missing
void api.get('/{id}', { schema: uncheckedAs<User>() });
