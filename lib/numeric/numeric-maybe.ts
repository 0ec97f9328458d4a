import type { Maybe } from '../core/index.js';
import { isMaybe, maybe, type Callback } from '../core/internal.js';
import { describe } from '../faults/internal.js';
import { parseBigInt, parseNumber } from '../parse/index.js';
import type {
  NoNumber,
  Numeric,
  NumericClass,
  NumericMethods,
  NumericStatics,
  SomeNumber,
} from './types.js';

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
export type NumericMaybe<N extends Numeric = number> = SomeNumber<N> | NoNumber<N>;

/** Creates NumericMaybes. */
// Cast: `NumericStatics` and `NumericMethods` document and type the class.
export const NumericMaybe = class NumericMaybe implements Record<
  keyof NumericMethods<number>,
  unknown
> {
  constructor(readonly value: Numeric | undefined) {}

  static of(value: unknown): NumericMaybe {
    return new NumericMaybe(normalized(value));
  }
  static none(): NumericMaybe {
    return new NumericMaybe(undefined);
  }
  static parse(text: string | null | undefined, type: unknown = 'number'): NumericMaybe {
    if (type === 'number') return NumericMaybe.fromMaybe(parseNumber(text));
    if (type === 'bigint') return NumericMaybe.fromMaybe(parseBigInt(text));
    throw new TypeError(`Expected the type 'number' or 'bigint', got ${describe(type)}`);
  }
  static fromMaybe(source: unknown): NumericMaybe {
    if (!isMaybe(source)) throw new TypeError(`Expected a Maybe, got ${describe(source)}`);
    return NumericMaybe.of(source.value);
  }
  static [Symbol.hasInstance](value: unknown): boolean {
    return isNumericMaybe(value);
  }

  get isSome(): boolean {
    return this.value !== undefined;
  }
  get isNone(): boolean {
    return this.value === undefined;
  }
  get [BRAND](): true {
    return true;
  }

  add(other: unknown): NumericMaybe {
    return this.combine(other, (left, right) => left + right);
  }
  subtract(other: unknown): NumericMaybe {
    return this.combine(other, (left, right) => left - right);
  }
  multiply(other: unknown): NumericMaybe {
    return this.combine(other, (left, right) => left * right);
  }
  divide(divisor: unknown): NumericMaybe {
    return this.combine(divisor, (left, right) => (right ? left / right : undefined));
  }
  remainder(divisor: unknown): NumericMaybe {
    return this.combine(divisor, (left, right) => (right ? left % right : undefined));
  }
  negate(): NumericMaybe {
    return this.combine(this, (value) => -value);
  }
  increment(): NumericMaybe {
    return this.add(this.one());
  }
  decrement(): NumericMaybe {
    return this.subtract(this.one());
  }
  abs(): NumericMaybe {
    return this.isNegative() ? this.negate() : this;
  }
  min(other: unknown): NumericMaybe {
    return this.combine(other, (left, right) => (right < left ? right : left));
  }
  max(other: unknown): NumericMaybe {
    return this.combine(other, (left, right) => (right > left ? right : left));
  }
  clamp(lowest: unknown, highest: unknown): NumericMaybe {
    // Lowering can bring it back under `lowest` only when the range is empty.
    return this.max(lowest)
      .min(highest)
      .combine(lowest, (value, bound) => (value < bound ? undefined : value));
  }
  isPositive(): boolean {
    return this.value !== undefined && this.value > 0;
  }
  isNegative(): boolean {
    return this.value !== undefined && this.value < 0;
  }
  isZero(): boolean {
    return this.value === 0 || this.value === 0n;
  }
  isEven(): boolean {
    return parity(this.value) === 0;
  }
  isOdd(): boolean {
    return parity(this.value) === 1;
  }
  isInteger(): boolean {
    return typeof this.value === 'bigint' || Number.isInteger(this.value);
  }
  isFinite(): boolean {
    return typeof this.value === 'bigint' || Number.isFinite(this.value);
  }
  map(transform: Callback): NumericMaybe {
    return this.isSome ? NumericMaybe.of(transform(this.value)) : this;
  }
  match(onSome: Callback, onNone: () => unknown): unknown {
    return this.isSome ? onSome(this.value) : onNone();
  }
  toMaybe(): Maybe<Numeric> {
    return maybe(this.value);
  }
  okOr(error: unknown): unknown {
    return this.toMaybe().okOr(error);
  }
  unwrapOr(fallback: unknown): unknown {
    return this.value ?? fallback;
  }
  toJSON(): number | string | null {
    const { value } = this;
    return typeof value === 'bigint' ? String(value) : (value ?? null);
  }
  toString(): string {
    return this.toMaybe().toString();
  }
  [Symbol.toPrimitive](hint: string): string {
    if (hint !== 'number') return this.toString();
    throw new TypeError('A NumericMaybe is not a number: use its methods, or unwrapOr');
  }

  /** Of the value's type; None takes either. */
  private one(): Numeric {
    return typeof this.value === 'bigint' ? 1n : 1;
  }

  private combine(
    other: unknown,
    operator: (left: number, right: number) => number | undefined,
  ): NumericMaybe {
    const left = this.value;
    const right = normalized(isNumericMaybe(other) || isMaybe(other) ? other.value : other);
    if (left === undefined || right === undefined) return NumericMaybe.none();
    if (typeof left !== typeof right) {
      throw new TypeError(`Cannot mix a ${typeof left} and a ${typeof right}: convert one of them`);
    }
    // Casts: operators treat two bigints as they do two numbers, which TypeScript cannot express.
    return NumericMaybe.of(operator(left as number, right as number));
  }
} satisfies Record<keyof NumericStatics, unknown> as unknown as NumericClass;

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
