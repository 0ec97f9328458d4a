import base from '../../jest.config.js';

/**
 * Jest starts anew for each mutant, so this is set up to start fast: one file, as CommonJS.
 * @type {import('jest').Config}
 */
export default {
  rootDir: '../..',
  roots: ['<rootDir>/spec/mutation'],
  testMatch: ['**/suite.ts'],
  moduleNameMapper: { ...base.moduleNameMapper },
  // These packages come only as ES modules.
  transformIgnorePatterns: ['/node_modules/(?!(better-result|effect|true-myth)/)'],
  transform: { '\\.(ts|m?js)$': '<rootDir>/spec/mutation/transform.js' },
  testEnvironment: './spec/mutation/environment.cjs',
  testTimeout: 3000,
};
