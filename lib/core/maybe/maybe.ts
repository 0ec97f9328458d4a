import { ignore } from '../../support/ignore.js';
import { allSome, anySome } from '../combine/maybes.js';
import { drive } from '../generators/drive.js';
import type { Body } from '../generators/types.js';
import { attempt } from '../result/variants.js';
import type { MaybeStatics } from './statics.js';
import type { AnyMaybe, None, Some } from './types.js';
import { isMaybe, maybe, none, some } from './variants.js';

/** A value of type `T`, or nothing. It never holds `null` or `undefined`. */
export type Maybe<T> = Some<T> | None;

/** Creates and combines Maybes. */
// Cast: `MaybeStatics` documents and types the class.
export const Maybe = Object.assign(
  // eslint-disable-next-line @typescript-eslint/no-extraneous-class -- its instances are the variants
  class Maybe {
    static someIf(condition: boolean, value: unknown): AnyMaybe {
      return maybe(condition ? value : null);
    }

    static when(condition: boolean, make: () => unknown): AnyMaybe {
      return maybe(condition ? make() : null);
    }

    static try(work: () => unknown): AnyMaybe {
      return attempt(work, ignore, 'Maybe').toMaybe();
    }

    static gen(body: Body): unknown {
      return drive(body(), 'Maybe');
    }

    static [Symbol.hasInstance](value: unknown): boolean {
      return isMaybe(value);
    }
  },
  { some, none, from: maybe, isMaybe, all: allSome, any: anySome },
) satisfies Record<keyof MaybeStatics, unknown> as unknown as MaybeStatics;
