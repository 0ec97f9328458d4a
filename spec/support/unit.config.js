import base from '../../jest.config.js';
import { INTEGRATION_SUFFIX } from './kinds.js';

/**
 * The specs that need no build and start no process.
 * @type {import('jest').Config}
 */
export default { ...base, rootDir: '../..', testPathIgnorePatterns: [`${INTEGRATION_SUFFIX}$`] };
