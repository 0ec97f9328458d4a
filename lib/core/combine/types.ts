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

/** Whether the members have no places of their own in the type, and so come back as an array. */
export type IsSequence<Items> = Items extends readonly unknown[]
  ? false
  : Items extends Iterable<unknown> | AsyncIterable<unknown>
    ? true
    : false;

/** The shape of `Items`, with a `T` in each place. */
export type Reshaped<Items, T> =
  IsSequence<Items> extends true ? T[] : { -readonly [Key in keyof Items]: T };

/** The shape of `Results`, with each one's value in its place. */
export type OkValues<Results> =
  IsSequence<Results> extends true
    ? OkOf<MemberOf<Results>>[]
    : { -readonly [Key in keyof Results]: OkOf<Results[Key]> };

/** The shape of `Maybes`, with each one's value in its place. */
export type SomeValues<Maybes> =
  IsSequence<Maybes> extends true
    ? SomeOf<MemberOf<Maybes>>[]
    : { -readonly [Key in keyof Maybes]: SomeOf<Maybes[Key]> };

/** Values and errors apart: arrays, or for a record two partial records. */
export type Partitioned<Results> =
  Results extends Iterable<unknown>
    ? { values: OkOf<MemberOf<Results>>[]; errors: ErrOf<MemberOf<Results>>[] }
    : {
        values: { -readonly [Key in keyof Results]?: OkOf<Results[Key]> };
        errors: { -readonly [Key in keyof Results]?: ErrOf<Results[Key]> };
      };

/** The values and the errors of a step on each of `Items`: arrays, or for a record two partial records. */
export type Separated<Items, T, E> = Items extends Iterable<unknown> | AsyncIterable<unknown>
  ? { values: T[]; errors: E[] }
  : {
      values: { -readonly [Key in keyof Items]?: T };
      errors: { -readonly [Key in keyof Items]?: E };
    };
