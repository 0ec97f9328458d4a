// `twotrack/numeric`: arithmetic on numbers that may be missing.
export { NumericMaybe } from './numeric-maybe.js';

// These occur in inferred types, which users' declaration files must be able to name.
export type { NoNumber, NumericClass, NumericStatics, SomeNumber } from './types.js';
