import { ignore } from '../../support/ignore.js';
import { allSome, anySome } from '../combine/maybes.js';
import { bodyOf } from '../generators/body.js';
import { drive } from '../generators/drive.js';
import type { Body } from '../generators/types.js';
import type { Implementation } from '../implementation.js';
import { attempt } from '../result/variants.js';
import type { MaybeStatics } from './statics.js';
import type { AnyMaybe, None, Some } from './types.js';
import { isMaybe, maybe, none, some } from './variants.js';

/** A value of type `T`, or nothing. It never holds `null` or `undefined`. */
export type Maybe<T> = Some<T> | None;

/** Creates and combines Maybes. */
// Cast: `MaybeStatics` documents and types the class.
// eslint-disable-next-line @typescript-eslint/no-extraneous-class -- its instances are the variants
export const Maybe = class Maybe {
  static some = some;
  static none = none;
  static from = maybe;
  static isMaybe = isMaybe;
  static all = allSome;
  static any = anySome;

  static someIf(condition: boolean, value: unknown): AnyMaybe {
    return condition ? maybe(value) : none();
  }

  static when(condition: boolean, make: () => unknown): AnyMaybe {
    return condition ? maybe(make()) : none();
  }

  static try(work: () => unknown): AnyMaybe {
    return attempt(work, ignore, 'Maybe').toMaybe();
  }

  static gen(first: unknown, second?: Body): AnyMaybe {
    return drive(bodyOf(first, second)(), 'Maybe');
  }

  static [Symbol.hasInstance](value: unknown): boolean {
    return isMaybe(value);
  }
} satisfies Implementation<MaybeStatics> as unknown as MaybeStatics;
