import base from '../../jest.config.js';

process.env.UNDICI = 'undici-6';

/**
 * The specs of the undici transport once more, on undici 6.
 * @type {import('jest').Config}
 */
export default {
  ...base,
  rootDir: '../..',
  testMatch: ['<rootDir>/spec/undici/{client-suite.integration,dispatchers.integration}.spec.ts'],
};
