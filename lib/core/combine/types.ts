import type { SomeOf } from '../maybe/types.js';
import type { ErrOf, OkOf } from '../result/types.js';

// Arrays are iterable too, but the compiler recognises them much faster by name.
/** A tuple, array, iterable or record of `Member`s. */
export type Group<Self, Member> =
  readonly Member[] | Iterable<Member> | Readonly<Record<keyof Self, Member>>;

/** The members of a tuple, array, iterable or record. */
export type MemberOf<Items> = Items extends readonly unknown[]
  ? Items[number]
  : Items extends Iterable<infer Member> | AsyncIterable<infer Member>
    ? Member
    : Items[keyof Items];

/** The position of a member: its index, or its key in a record. */
export type KeyOf<Items> = Items extends Iterable<unknown> | AsyncIterable<unknown>
  ? number
  : `${Exclude<keyof Items, symbol>}`;

/**
 * Whether `Items` is an iterable other than an array or a tuple. Its values are returned as an
 * array.
 */
export type IsSequence<Items> = Items extends readonly unknown[]
  ? false
  : Items extends Iterable<unknown> | AsyncIterable<unknown>
    ? true
    : false;

/** The shape of `Items`, with each member replaced by a `T`. */
export type Reshaped<Items, T> =
  IsSequence<Items> extends true ? T[] : { -readonly [Key in keyof Items]: T };

/** The shape of `Results`, with each Result replaced by its value. */
export type OkValues<Results> =
  IsSequence<Results> extends true
    ? OkOf<MemberOf<Results>>[]
    : { -readonly [Key in keyof Results]: OkOf<Results[Key]> };

/** The shape of `Maybes`, with each Maybe replaced by its value. */
export type SomeValues<Maybes> =
  IsSequence<Maybes> extends true
    ? SomeOf<MemberOf<Maybes>>[]
    : { -readonly [Key in keyof Maybes]: SomeOf<Maybes[Key]> };

/** The values and the errors of `Results`: two arrays, or two partial records for a record. */
export type Partitioned<Results> =
  Results extends Iterable<unknown>
    ? { values: OkOf<MemberOf<Results>>[]; errors: ErrOf<MemberOf<Results>>[] }
    : {
        values: { -readonly [Key in keyof Results]?: OkOf<Results[Key]> };
        errors: { -readonly [Key in keyof Results]?: ErrOf<Results[Key]> };
      };

/**
 * The values and the errors that a step returns for `Items`: two arrays, or two partial records for
 * a record.
 */
export type PartitionedItems<Items, T, E> = Items extends Iterable<unknown> | AsyncIterable<unknown>
  ? { values: T[]; errors: E[] }
  : {
      values: { -readonly [Key in keyof Items]?: T };
      errors: { -readonly [Key in keyof Items]?: E };
    };
