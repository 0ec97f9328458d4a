import { describe } from './describe.js';
import type { AllHandlers, HandlerReturn } from './error-handlers.js';

type Handler<Returned> = (error: unknown) => Returned;

/** Handlers by code, as they are once the compiler has checked them. */
export type Handlers<Returned = unknown> = Readonly<
  Partial<Record<string | number, Handler<Returned>>>
>;

/** Returns an error's code, as the type `CodeOf` describes it. */
export function codeOf(error: unknown): string | number | undefined {
  // Cast: any value but null and undefined can be asked for a property.
  const code = (error as { code?: unknown } | null | undefined)?.code ?? error;
  return typeof code === 'string' || typeof code === 'number' ? code : undefined;
}

/** Returns the handler for an error's code, or else `_`. Only own keys count, as `toString` may be a code. */
export function findHandler<Returned>(
  error: unknown,
  handlers: Handlers<Returned>,
): Handler<Returned> | undefined {
  const code = codeOf(error);
  return (code !== undefined && Object.hasOwn(handlers, code) && handlers[code]) || handlers._;
}

/**
 * Calls the handler for the error's code. A missing code is a compile error; `_` takes the rest.
 *
 * @example
 * ```ts
 * const status = matchError(error, { NotFound: () => 404, _: () => 500 });
 * ```
 */
export function matchError<E, Keys extends PropertyKey, Given>(
  error: E,
  handlers: Given & AllHandlers<E, Keys>,
): HandlerReturn<Given>;
export function matchError(error: unknown, handlers: Handlers): unknown {
  return handle(error, handlers);
}

/** `matchError`, for callers whose own signature has checked the handlers. */
export function handle(error: unknown, handlers: Handlers): unknown {
  const handler = findHandler(error, handlers);
  if (handler) return handler(error);
  throw new TypeError(`No handler for ${describe(codeOf(error) ?? error)}`, { cause: error });
}
