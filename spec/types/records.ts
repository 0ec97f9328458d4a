import { NotFoundError, RateLimitError, Result, ValidationError } from 'twotrack';
import { createClient } from 'twotrack/client';
import { toResponse } from 'twotrack/http';
import { Operation } from 'twotrack/operation';
import { mockFetch } from 'twotrack/testing';
import type { User } from './fixtures.js';

// A value typed by an `interface` fits wherever a record is asked for.

interface Filter {
  page?: number;
  tags: string[];
}
interface Tenant {
  'x-tenant': string;
}
interface Nested {
  range: { from: number };
}
interface Complaints {
  email: string[];
}
declare const filter: Filter;
declare const optional: Filter | undefined;
declare const headers: Tenant;
declare const user: User;
declare const nested: Nested;
declare const complaints: Complaints;

const api = createClient({ headers }).extend({ headers });
void api.get('/users/{id}', { params: user, query: filter, headers });
void api.get<User>('/users', { query: filter, headers });
void api.request('GET', '/users', { query: optional, headers: new Headers() });
// @ts-expect-error its values are still checked
void api.get('/users', { query: nested });
// @ts-expect-error so are those of headers
createClient({ headers: nested });
// @ts-expect-error a placeholder is missing
void api.get('/users/{key}', { params: user });
// @ts-expect-error a Map is no record
void api.get('/users', { query: new Map([['page', 1]]) });

new NotFoundError('', { meta: user }).withMeta(user);
new RateLimitError('', { meta: user, retryAfter: 1 });
ValidationError.fromFields(complaints);
// @ts-expect-error these are no lists of messages
ValidationError.fromFields(user);
// @ts-expect-error a list is no record
new NotFoundError('', { meta: [1] });

Result.ok().log(user);
Operation.ok().withSuccess('Saved', user).log(user);
void toResponse(Result.ok(1), { headers });
// @ts-expect-error a literal's values are still checked
void toResponse(Result.ok(1), { headers: { range: { from: 1 } } });
mockFetch({ 'GET /': { headers } });
