export { NumericMaybe } from './numeric-maybe.js';
