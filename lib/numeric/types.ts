import type { Literal, Maybe, OnDemand, Result, SomeOf } from '../core/index.js';
import type { NumericMaybe } from './numeric-maybe.js';

/** Either of JavaScript's two types of number. */
export type Numeric = number | bigint;

/** A plain or wrapped number of the receiver's own type. */
export type Operand<N extends Numeric> = N | NumericMaybe<N> | Maybe<N>;

/** The NumericMaybe for a value's type. Overloads would break `list.map(NumericMaybe.of)`. */
export type Holding<T> = [T] extends [number | null | undefined]
  ? NumericMaybe
  : [T] extends [bigint | null | undefined]
    ? NumericMaybe<bigint>
    : NumericMaybe | NumericMaybe<bigint>;

/** A NumericMaybe that holds a number. */
export interface SomeNumber<in out N extends Numeric> extends NumericMethods<N> {
  /** Whether it holds a number; narrows the NumericMaybe. */
  readonly isSome: true;
  /** Whether it is empty; narrows the NumericMaybe. */
  readonly isNone: false;
  /** The number. */
  readonly value: N;
}

/** An empty NumericMaybe. */
export interface NoNumber<in out N extends Numeric> extends NumericMethods<N> {
  /** Whether it holds a number; narrows the NumericMaybe. */
  readonly isSome: false;
  /** Whether it is empty; narrows the NumericMaybe. */
  readonly isNone: true;
  /** Absent, since it is empty. */
  readonly value: undefined;
}

/** The static side of `NumericMaybe`. */
export interface NumericStatics {
  /** Holds a number or a bigint; NaN, `null` and `undefined` give None. */
  of<T extends Numeric | null | undefined>(this: void, value: T): Holding<T>;

  /** The empty NumericMaybe. */
  none<N extends Numeric = number>(this: void): NumericMaybe<N>;

  /** Reads a bigint as `parseBigInt` does. */
  parse(this: void, text: string | null | undefined, type: 'bigint'): NumericMaybe<bigint>;
  /** Reads a number as `parseNumber` does. */
  parse(this: void, text: string | null | undefined, type?: 'number'): NumericMaybe;

  /** Holds a Maybe's number or bigint; NaN gives None. */
  fromMaybe<M extends Maybe<Numeric>>(this: void, source: M): Holding<SomeOf<M>>;

  /** Makes `instanceof NumericMaybe` work, also across copies of the package. */
  [Symbol.hasInstance]<N extends Numeric = number>(
    value: NumericMaybe<N> | Literal,
  ): value is NumericMaybe<N>;
}

/** The methods of every NumericMaybe. */
export interface NumericMethods<in out N extends Numeric> {
  /** The sum. */
  add(other: Operand<N>): NumericMaybe<N>;

  /** The difference. */
  subtract(other: Operand<N>): NumericMaybe<N>;

  /** The product. */
  multiply(other: Operand<N>): NumericMaybe<N>;

  /** The quotient, which for bigints is rounded towards zero; None for a divisor of zero. */
  divide(divisor: Operand<N>): NumericMaybe<N>;

  /** The remainder, with the sign of this number, as `%` gives it; None for a divisor of zero. */
  remainder(divisor: Operand<N>): NumericMaybe<N>;

  /** The number with the opposite sign. */
  negate(): NumericMaybe<N>;

  /** The number plus one. */
  increment(): NumericMaybe<N>;

  /** The number minus one. */
  decrement(): NumericMaybe<N>;

  /** The number without its sign. */
  abs(): NumericMaybe<N>;

  /** The smaller of the two. */
  min(other: Operand<N>): NumericMaybe<N>;

  /** The larger of the two. */
  max(other: Operand<N>): NumericMaybe<N>;

  /** The nearest number within inclusive bounds; None when `lowest` is above `highest`. */
  clamp(lowest: Operand<N>, highest: Operand<N>): NumericMaybe<N>;

  /** Whether it holds a number above zero. */
  isPositive(): boolean;

  /** Whether it holds a number below zero. */
  isNegative(): boolean;

  /** Whether it holds zero. */
  isZero(): boolean;

  /** Whether it holds an even integer. */
  isEven(): boolean;

  /** Whether it holds an odd integer. */
  isOdd(): boolean;

  /** Whether it holds a whole number, as every bigint is. */
  isInteger(): boolean;

  /** Whether it holds a finite number, as every bigint is. */
  isFinite(): boolean;

  /** Transforms the number; NaN and a nullish answer give None. */
  map<T extends Numeric | null | undefined>(transform: (value: N) => T): Holding<T>;

  /** Leaves the chain through one of two functions. */
  match<A, B>(onSome: (value: N) => A, onNone: () => B): A | B;

  /** The number as an ordinary Maybe. */
  toMaybe(): Maybe<N>;

  /** An Ok of the number, or an Err of the error; a function builds the error on demand. */
  okOr<const E extends Literal>(error: OnDemand<E>): Result<N, E>;

  /** The number, or the fallback. */
  unwrapOr<Fallback>(fallback: Fallback): N | Fallback;

  /** The number, a bigint's digits as a string, or `null`. */
  toJSON(): number | string | null;

  /** `Some(…)` or `None`. */
  toString(): string;

  /** Refuses `a < b`, which compiles for any two objects and would compare their texts. */
  [Symbol.toPrimitive](hint: string): string;
}

/** The type of `NumericMaybe` itself. */
export interface NumericClass extends NumericStatics {
  /** The methods that all NumericMaybes share. */
  readonly prototype: NumericMaybe;
}
