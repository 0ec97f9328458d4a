import { NumericMaybe } from 'twotrack/numeric';

export const add = NumericMaybe.prototype.add;
export const { subtract } = NumericMaybe.prototype;
export const negated = NumericMaybe.prototype.negate.call(NumericMaybe.of(1));
