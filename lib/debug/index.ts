export { Result } from '../core/index.js';
