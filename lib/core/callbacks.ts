import { UnexpectedError } from '../faults/index.js';
import { settings } from '../support/settings.js';
import type { Configuration } from './configure.js';

/**
 * A user's callback, as the classes see it. The documented signature has already checked its type.
 */
export type Callback<Returned = unknown> = (value: unknown) => Returned;

/**
 * Accepts any value. As a constraint, it keeps a callback's literal return type from widening
 * before TypeScript 5.5. It also keeps `const` from making the arrays in an error readonly.
 */
/* eslint-disable @typescript-eslint/no-empty-object-type, @typescript-eslint/no-invalid-void-type -- spells out `unknown` */
export type Literal =
  string | number | {} | null | undefined | void | Literal[] | { [key: string]: Literal };
/* eslint-enable */

/**
 * Makes the compiler infer a template literal type for a template string, at any depth of an error.
 * Without it, `const` infers `never` from a template that contains a `never`, as after an
 * exhaustive switch, and then rejects the argument.
 */
export type Templated = '\0' | { readonly [key: string]: Templated; readonly '\0': never };

/** An error, or a function that builds the error when it is needed. A class is a compile error. */
export type OnDemand<E, Arguments extends unknown[] = []> =
  | E
  | Templated
  | ((...args: Arguments) => E)
  | ((abstract new (...args: never) => E) &
      'Pass an instance of the class, or a function that makes one');

/**
 * Rejects a callback whose return type has a `then`. The condition tests `Then` instead of the
 * whole return type, so that it also resolves inside generic functions.
 */
export type SyncOnly<Then> = [Then] extends [never]
  ? unknown
  : 0 extends 1 & Then
    ? unknown
    : 'This callback is async: use AsyncResult or AsyncMaybe';

/** A callback that must not be async, since nothing would await its promise. */
export type SyncCallback<Arguments extends unknown[], Returned, Then> = ((
  ...args: Arguments
) => Returned | { then: Then }) &
  SyncOnly<Then>;

/** Resolves an `OnDemand` argument: calls a function with `args`, and returns any other value. */
export function resolveLazy(error: unknown, ...args: unknown[]): unknown {
  // Cast: a function that is passed in place of an error builds that error.
  return typeof error === 'function' ? (error as (...args: unknown[]) => unknown)(...args) : error;
}

/** Returns the default error for a throw, which is used when the caller passes no `onThrow`. */
export function unexpected(cause: unknown): UnexpectedError {
  return new UnexpectedError('Unexpected exception', { cause });
}

/**
 * Calls the configured `rethrow`, which throws what must not be caught. Otherwise returns `thrown`.
 */
export function applyRethrow(thrown: unknown): unknown {
  const { rethrow }: Configuration = settings;
  rethrow?.(thrown);
  return thrown;
}

export function pair(left: unknown, right: unknown): unknown {
  return [left, right];
}
