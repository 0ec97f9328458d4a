export { normalise } from './normalise.js';
export type { Selection } from './selection.js';
