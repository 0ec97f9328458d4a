import type { Literal, Maybe, OnDemand, Result, SomeOf } from '../core/index.js';
import { isMaybe, maybe } from '../core/internal.js';
import { describe } from '../faults/internal.js';
import { parseBigInt, parseNumber } from '../parse/index.js';

/** Either of JavaScript's two types of number. */
type Numeric = number | bigint;

/** A plain or wrapped number of the receiver's own type. */
type Operand<N extends Numeric> = N | NumericMaybe<N> | Maybe<N>;

/** The NumericMaybe for a value's type. Overloads would break `list.map(NumericMaybe.of)`. */
type Holding<T> = [T] extends [number | null | undefined]
  ? NumericMaybe
  : [T] extends [bigint | null | undefined]
    ? NumericMaybe<bigint>
    : NumericMaybe | NumericMaybe<bigint>;

/** Registered, so that every copy of the package shares it. */
const BRAND = Symbol.for('twotrack.numeric');

/**
 * A number or bigint that may be missing: None spreads through arithmetic, and stands for NaN and
 * for a division by zero.
 *
 * @example
 * ```ts
 * NumericMaybe.parse(total).divide(count).clamp(0, 100).unwrapOr(0);
 * ```
 */
export class NumericMaybe<in out N extends Numeric = number> {
  private constructor(
    /** The number, or `undefined` for None. */
    readonly value: N | undefined,
  ) {}

  /** Holds a number or a bigint; NaN, `null` and `undefined` give None. */
  static of<T extends Numeric | null | undefined>(this: void, value: T): Holding<T>;
  static of(value: unknown): unknown {
    return new NumericMaybe(normalized(value));
  }

  /** The empty NumericMaybe. */
  static none<N extends Numeric = number>(this: void): NumericMaybe<N> {
    return new NumericMaybe<N>(undefined);
  }

  /** Reads a bigint as `parseBigInt` does. */
  static parse(this: void, text: string | null | undefined, type: 'bigint'): NumericMaybe<bigint>;
  /** Reads a number as `parseNumber` does. */
  static parse(this: void, text: string | null | undefined, type?: 'number'): NumericMaybe;
  static parse(text: string | null | undefined, type: unknown = 'number'): unknown {
    if (type === 'number') return NumericMaybe.fromMaybe(parseNumber(text));
    if (type === 'bigint') return NumericMaybe.fromMaybe(parseBigInt(text));
    throw new TypeError(`Expected the type 'number' or 'bigint', got ${describe(type)}`);
  }

  /** Holds a Maybe's number or bigint; NaN gives None. */
  static fromMaybe<M extends Maybe<Numeric>>(this: void, source: M): Holding<SomeOf<M>>;
  static fromMaybe(source: unknown): unknown {
    if (!isMaybe(source)) throw new TypeError(`Expected a Maybe, got ${describe(source)}`);
    return new NumericMaybe(normalized(source.value));
  }

  /** Makes `instanceof NumericMaybe` work, also across copies of the package. */
  static [Symbol.hasInstance](value: unknown): boolean {
    return isNumericMaybe(value);
  }

  /** Whether it holds a number. */
  get isSome(): boolean {
    return this.value !== undefined;
  }

  /** Whether it is empty. */
  get isNone(): boolean {
    return this.value === undefined;
  }

  /** @internal */
  get [BRAND](): true {
    return true;
  }

  /** The sum. */
  add(other: Operand<N>): NumericMaybe<N> {
    return this.combine(other, (left, right) => left + right);
  }

  /** The difference. */
  subtract(other: Operand<N>): NumericMaybe<N> {
    return this.combine(other, (left, right) => left - right);
  }

  /** The product. */
  multiply(other: Operand<N>): NumericMaybe<N> {
    return this.combine(other, (left, right) => left * right);
  }

  /** The quotient, which for bigints is rounded towards zero; None for a divisor of zero. */
  divide(divisor: Operand<N>): NumericMaybe<N> {
    return this.combine(divisor, (left, right) => (right ? left / right : undefined));
  }

  /** The remainder, with the sign of this number, as `%` gives it; None for a divisor of zero. */
  remainder(divisor: Operand<N>): NumericMaybe<N> {
    return this.combine(divisor, (left, right) => (right ? left % right : undefined));
  }

  /** The number with the opposite sign. */
  negate(): NumericMaybe<N> {
    return this.combine(this, (value) => -value);
  }

  /** The number plus one. */
  increment(): NumericMaybe<N> {
    return this.add(this.one());
  }

  /** The number minus one. */
  decrement(): NumericMaybe<N> {
    return this.subtract(this.one());
  }

  /** The number without its sign. */
  abs(): NumericMaybe<N> {
    return this.isNegative() ? this.negate() : this;
  }

  /** The smaller of the two. */
  min(other: Operand<N>): NumericMaybe<N> {
    return this.combine(other, (left, right) => (right < left ? right : left));
  }

  /** The larger of the two. */
  max(other: Operand<N>): NumericMaybe<N> {
    return this.combine(other, (left, right) => (right > left ? right : left));
  }

  /** The nearest number within inclusive bounds; None when `lowest` is above `highest`. */
  clamp(lowest: Operand<N>, highest: Operand<N>): NumericMaybe<N> {
    // Lowering can bring it back under `lowest` only when the range is empty.
    return this.max(lowest)
      .min(highest)
      .combine(lowest, (value, bound) => (value < bound ? undefined : value));
  }

  /** Whether it holds a number above zero. */
  isPositive(): boolean {
    return this.value !== undefined && this.value > 0;
  }

  /** Whether it holds a number below zero. */
  isNegative(): boolean {
    return this.value !== undefined && this.value < 0;
  }

  /** Whether it holds zero. */
  isZero(): boolean {
    return this.value === 0 || this.value === 0n;
  }

  /** Whether it holds an even integer. */
  isEven(): boolean {
    return parity(this.value) === 0;
  }

  /** Whether it holds an odd integer. */
  isOdd(): boolean {
    return parity(this.value) === 1;
  }

  /** Whether it holds a whole number, as every bigint is. */
  isInteger(): boolean {
    return typeof this.value === 'bigint' || Number.isInteger(this.value);
  }

  /** Whether it holds a finite number, as every bigint is. */
  isFinite(): boolean {
    return typeof this.value === 'bigint' || Number.isFinite(this.value);
  }

  /** The number as an ordinary Maybe. */
  toMaybe(): Maybe<N> {
    return maybe(this.value);
  }

  /** An Ok of the number, or an Err of the error; a function builds the error on demand. */
  okOr<const E extends Literal>(error: OnDemand<E>): Result<N, E> {
    return this.toMaybe().okOr<Maybe<N>, E>(error);
  }

  /** The number, or the fallback. */
  unwrapOr<Fallback>(fallback: Fallback): N | Fallback {
    return this.value ?? fallback;
  }

  /** The number, a bigint's digits as a string, or `null`. */
  toJSON(): number | string | null {
    const value: Numeric | undefined = this.value;
    return typeof value === 'bigint' ? String(value) : (value ?? null);
  }

  /** `Some(…)` or `None`. */
  toString(): string {
    return this.toMaybe().toString();
  }

  /** Refuses `a < b`, which compiles for any two objects and would compare their texts. */
  [Symbol.toPrimitive](hint: string): string {
    if (hint !== 'number') return this.toString();
    throw new TypeError('A NumericMaybe is not a number: use its methods, or unwrapOr');
  }

  private one(): N {
    // Cast: it has the type of the value, and None takes either.
    return (typeof this.value === 'bigint' ? 1n : 1) as N;
  }

  private combine(
    other: Operand<N>,
    operator: (left: number, right: number) => number | undefined,
  ): NumericMaybe<N> {
    const left = this.value;
    const right = normalized(isNumericMaybe(other) || isMaybe(other) ? other.value : other);
    if (left === undefined || right === undefined) return NumericMaybe.none();
    if (typeof left !== typeof right) {
      throw new TypeError(`Cannot mix a ${typeof left} and a ${typeof right}: convert one of them`);
    }
    // Casts: operators treat two bigints as they do two numbers, which TypeScript cannot express.
    const answer = normalized(operator(left as number, right as number)) as N | undefined;
    return new NumericMaybe(answer);
  }
}

function isNumericMaybe(value: unknown): value is { readonly value: unknown } {
  return typeof value === 'object' && value !== null && BRAND in value;
}

/** What is stored for a value: nothing for NaN, and 0 for -0, which would print as "-0". */
function normalized(value: unknown): Numeric | undefined {
  if (typeof value === 'number') return Number.isNaN(value) ? undefined : value + 0;
  if (typeof value === 'bigint') return value;
  if (value == null) return undefined;
  throw new TypeError(`Expected a number or a bigint, got the ${typeof value} ${describe(value)}`);
}

/** 0 when even, 1 when odd, and something else for fractions, infinities and None. */
function parity(value: Numeric | undefined): number {
  return typeof value === 'bigint' ? Number(value & 1n) : Math.abs((value ?? NaN) % 2);
}
