import type { Maybe, OkOf, SomeOf } from '../core/index.js';
import { promiseOf } from '../core/internal.js';
import type { ErrorOf, OperationSource } from '../operation/index.js';
import { asOperationSource } from '../operation/internal.js';
import { isThenable } from '../support/thenable.js';
import { publicValue } from './mapping/sendable.js';
import type { ResponseOptions } from './options.js';
import { problemFor, type ProblemBody } from './problem.js';

/** An outcome as plain data, which any serialiser can carry and `isOk` still narrows. */
export type PlainResult<T, E> =
  | { readonly isOk: true; readonly isErr: false; readonly value: T }
  | { readonly isOk: false; readonly isErr: true; readonly error: ProblemBody<E> };

/** A value as it is sent: a Maybe as its content or `null`. */
export type Sent<T> = T extends Maybe<unknown> ? SomeOf<T> | null : T;

/** The options that affect a problem's body. */
export type PlainOptions = Pick<
  ResponseOptions,
  'mappers' | 'onFailure' | 'exposeInternals' | 'onError' | 'request'
>;

/**
 * Converts a Result or an Operation to plain data that can pass through React, tRPC or superjson.
 *
 * @example
 * ```ts
 * const plain = toPlain(findUser(id));
 * const label = plain.isOk ? plain.value.name : plain.error.detail;
 * ```
 */
export function toPlain<Given extends OperationSource>(
  outcome: Given,
  options?: PlainOptions,
): PlainResult<Sent<OkOf<Given>>, ErrorOf<Given>>;
/** Converts an async outcome. If the outcome rejects, so does the returned promise. */
export function toPlain<Given extends OperationSource>(
  outcome: PromiseLike<Given>,
  options?: PlainOptions,
): Promise<PlainResult<Sent<OkOf<Given>>, ErrorOf<Given>>>;
export function toPlain(outcome: unknown, options: PlainOptions = {}): object {
  if (isThenable(outcome)) return promiseOf(outcome).then((settled) => plainOf(settled, options));
  return plainOf(outcome, options);
}

function plainOf(outcome: unknown, options: PlainOptions): object {
  const source = asOperationSource(outcome);
  if (source.isOk) return { isOk: true, isErr: false, value: publicValue(source.value, options) };
  const { body } = problemFor(source, { ...options, format: 'problem' });
  return { isOk: false, isErr: true, error: body };
}
