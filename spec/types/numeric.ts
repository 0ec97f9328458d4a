import { Maybe, type Result } from 'twotrack';
import { NumericMaybe } from 'twotrack/numeric';
import { Gone, typeOf } from './fixtures.js';

declare const optional: number | undefined;
declare const either: number | bigint;
const small = NumericMaybe.of(1);
const big = NumericMaybe.of(1n);

typeOf(small).is<NumericMaybe>();
typeOf(big).is<NumericMaybe<bigint>>();
typeOf(NumericMaybe.of(optional)).is<NumericMaybe>();
typeOf([1].map(NumericMaybe.of)).is<NumericMaybe[]>();
typeOf([1n, null].map(NumericMaybe.of)).is<NumericMaybe<bigint>[]>();
typeOf(NumericMaybe.none<bigint>()).is<NumericMaybe<bigint>>();
typeOf(NumericMaybe.parse('1')).is<NumericMaybe>();
typeOf(NumericMaybe.parse('1', 'bigint')).is<NumericMaybe<bigint>>();
typeOf(NumericMaybe.fromMaybe(Maybe.some(1))).is<NumericMaybe>();
typeOf(NumericMaybe.fromMaybe(Maybe.some(1n))).is<NumericMaybe<bigint>>();

typeOf(small.add(2).divide(small).clamp(0, Maybe.some(9)).toMaybe()).is<Maybe<number>>();
typeOf(big.max(NumericMaybe.none()).negate().unwrapOr(0n)).is<bigint>();
typeOf(small.unwrapOr(null)).is<number | null>();
typeOf(small.okOr('empty')).is<Result<number, 'empty'>>();
typeOf(big.okOr(() => new Gone('gone'))).is<Result<bigint, Gone>>();

// @ts-expect-error -- a bigint for a number
small.add(1n);
// @ts-expect-error -- a wrapped number for a bigint
big.min(small);
// @ts-expect-error -- a Maybe of a number for a bigint
big.multiply(Maybe.some(1));
// @ts-expect-error -- one bound of each type
small.clamp(0, 1n);
// @ts-expect-error -- it may be a bigint
NumericMaybe.of(either).add(1);
// @ts-expect-error -- widening would let the two mix
export const widened: NumericMaybe<number | bigint> = small;

export const square = <N extends number | bigint>(n: NumericMaybe<N>): Maybe<N> =>
  n.multiply(n).toMaybe();

export function narrow(held: NumericMaybe<bigint> | string, unknown: unknown): void {
  if (small.isSome) typeOf(small.value).is<number>();
  else typeOf(small.value).is<undefined>();
  if (held instanceof NumericMaybe) typeOf(held).is<NumericMaybe<bigint>>();
  if (unknown instanceof NumericMaybe) unknown.add(1);
}
typeOf(small.map(Math.sqrt)).is<NumericMaybe>();
typeOf(small.map(BigInt)).is<NumericMaybe<bigint>>();
typeOf(small.match(String, () => null)).is<string | null>();
