// `twotrack/collections`: safe access, and sync and async sequences.
export { errorsAsync, firstAsync, valuesAsync } from './async-sequences.js';
export { at, first, last, single } from './find.js';
export { get } from './get.js';
export { errors, filterMap, values } from './sequences.js';
export { pop, shift } from './take.js';
export { traverseEach } from './traverse-each.js';
