import { resolveLazy, type Callback } from '../callbacks.js';
import { all, any, collect, partition, traverse } from '../combine/results.js';
import { bodyOf } from '../generators/body.js';
import { drive } from '../generators/drive.js';
import type { Body } from '../generators/types.js';
import type { Implementation } from '../implementation.js';
import { maybe } from '../maybe/variants.js';
import { generate } from '../tracer.js';
import { adopt } from './adopt.js';
import type { ResultStatics } from './statics.js';
import type { AnyResult, Err, Ok } from './types.js';
import { attempt, err, isResult, ok } from './variants.js';

/** A value of type `T`, or an error of type `E`. */
export type Result<T, E> = Ok<T> | Err<E>;

/** Creates and combines Results. */
// Cast: `ResultStatics` documents and types the class.
// eslint-disable-next-line @typescript-eslint/no-extraneous-class -- its instances are the variants
export const Result = class Result {
  static ok = ok;
  static err = err;
  static try = attempt;
  static isResult = isResult;
  static adopt = adopt;
  static all = all;
  static collect = collect;
  static any = any;
  static partition = partition;
  static traverse = traverse;

  static okIf(condition: boolean, value: unknown, error: unknown): AnyResult {
    return condition ? ok(value) : err(resolveLazy(error));
  }

  static fromNullable(value: unknown, error: unknown): AnyResult {
    return maybe(value).okOr(error);
  }

  static wrap(work: (...args: unknown[]) => unknown, onThrow?: Callback): unknown {
    return function (this: unknown, ...args: unknown[]): AnyResult {
      return attempt(() => work.apply(this, args), onThrow);
    };
  }

  static gen(first: unknown, second?: Body): AnyResult {
    return Result.fn(first, bodyOf(first, second))();
  }

  // Cast: without a name, the body comes first.
  static fn(name: unknown, body = name as Body): () => AnyResult {
    return function (this: unknown, ...args: unknown[]): AnyResult {
      return generate(
        name,
        () => body.apply(this, args),
        (begin) => drive(begin(), 'Result'),
      );
    };
  }

  static [Symbol.hasInstance](value: unknown): boolean {
    return isResult(value);
  }
} satisfies Implementation<ResultStatics> as unknown as ResultStatics;
