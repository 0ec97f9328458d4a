import { UnexpectedError } from '../faults/index.js';
import { settings } from '../support/settings.js';
import type { Configuration } from './configure.js';

/** A user's callback, as it is once the documented signature has checked it. */
export type Callback<Returned = unknown> = (value: unknown) => Returned;

/**
 * Any value. As a constraint it keeps a callback's literal answer literal before TypeScript 5.5,
 * and keeps `const` from making the arrays in an error readonly.
 */
/* eslint-disable @typescript-eslint/no-empty-object-type, @typescript-eslint/no-invalid-void-type -- spells out `unknown` */
export type Literal =
  string | number | {} | null | undefined | void | Literal[] | { [key: string]: Literal };
/* eslint-enable */

/**
 * Has the compiler type a template string as such, at any depth of an error. Otherwise `const`
 * infers `never` from one that holds a `never`, as after an exhaustive switch, and then refuses it.
 */
export type Templated = '\0' | { readonly [key: string]: Templated; readonly '\0': never };

/** An error, or a function that builds it only when it is needed. A class is neither, and is refused. */
export type OnDemand<E, Arguments extends unknown[] = []> =
  | E
  | Templated
  | ((...args: Arguments) => E)
  | ((abstract new (...args: never) => E) &
      'Pass an instance of the class, or a function that makes one');

/**
 * Refuses a callback from whose return type a `then` was inferred. Asking about `Then`, and not
 * about the return type itself, keeps the answer known inside generic functions.
 */
export type SyncOnly<Then> = [Then] extends [never]
  ? unknown
  : 0 extends 1 & Then
    ? unknown
    : 'This callback is async: use AsyncResult or AsyncMaybe';

/** A callback that must not be async, since nobody would await it. */
export type SyncCallback<Arguments extends unknown[], Returned, Then> = ((
  ...args: Arguments
) => Returned | { then: Then }) &
  SyncOnly<Then>;

/** The run-time side of `OnDemand`. */
export function resolveLazy(error: unknown, ...args: unknown[]): unknown {
  // Cast: where an error is an argument, a function builds it.
  return typeof error === 'function' ? (error as (...args: unknown[]) => unknown)(...args) : error;
}

/** The error for a throw that the caller gave no mapping for. */
export function unexpected(cause: unknown): UnexpectedError {
  return new UnexpectedError('Unexpected exception', { cause });
}

/** Lets the configured `rethrow` throw what must not be caught, and else gives it back. */
export function applyRethrow(thrown: unknown): unknown {
  const { rethrow }: Configuration = settings;
  rethrow?.(thrown);
  return thrown;
}

export function pair(left: unknown, right: unknown): unknown {
  return [left, right];
}
