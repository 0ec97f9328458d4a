// Collects the errors that a route can respond with.
import type { RouteOptions } from 'fastify';
import { contractOf, readSymbol, sampleOf, sendSample, type SentError } from '../http/internal.js';
import { propertyOf } from '../support/property.js';

const GUARD_HOOKS = ['onRequest', 'preParsing', 'preValidation', 'preHandler'];
const REQUEST_PARTS = ['body', 'querystring', 'query', 'params', 'headers'];

/** Returns how each error is sent that the route's guards, its schema or its handler can cause. */
export function errorsOfRoute(route: RouteOptions): SentError[] {
  const scopes = scopesOf(route);
  const guards = [...scopes.map((scope) => readSymbol(scope, 'fastify.hooks')), route].flatMap(
    (hooks) => GUARD_HOOKS.flatMap((name) => propertyOf(hooks, name)),
  );
  const request = { method: [route.method].flat()[0], url: route.url, headers: {} };

  const listed = [...guards, route.handler].flatMap((handler) => {
    const options = contractOf(handler)?.options;
    const faults: unknown[] = Array.isArray(options?.faults) ? options.faults : [];
    return faults.map((fault) => sendSample(sampleOf(fault), { ...options, request }));
  });
  const invalid = errorHandlersForSchema(route, scopes).flatMap((handler) => {
    const options = contractOf(handler)?.options;
    return options ? sendSample(validationFailure(), { ...options, request }) : [];
  });
  return [...invalid, ...listed];
}

/** Returns the instance of a route. A handler that is registered on several may yield them all. */
function scopesOf(route: RouteOptions): object[] {
  return [...(contractOf(route.handler)?.scopes ?? [])]
    .flatMap((scope) => scope.deref() ?? [])
    .filter((scope) => propertyOf(scope, 'prefix') === propertyOf(route, 'prefix'));
}

/** Returns the error handlers that are called when a request does not fit the route's schema. */
function errorHandlersForSchema(route: RouteOptions, scopes: object[]): unknown[] {
  const validates = REQUEST_PARTS.some((part) => propertyOf(route.schema, part) !== undefined);
  if (!validates || route.attachValidation) return [];
  if (route.errorHandler) return [route.errorHandler];
  return scopes.map((scope) => propertyOf(scope, 'errorHandler'));
}

/** Returns the error that Fastify throws for such a request. */
function validationFailure(): Error {
  const marks = { code: 'FST_ERR_VALIDATION', statusCode: 400, validationContext: 'body' };
  return Object.assign(new Error('The request is invalid'), marks, { validation: [] });
}
