import base from '../jest.config.js';

/**
 * These specs run the built package beside the packages of this folder.
 * @type {import('jest').Config}
 */
export default {
  ...base,
  rootDir: '..',
  roots: ['<rootDir>/stacks'],
  modulePathIgnorePatterns: ['<rootDir>/stacks/build'],
  testMatch: ['<rootDir>/stacks/**/*.spec.ts'],
  moduleNameMapper: { '^(\\.{1,2}/.*)\\.js$': '$1' },
};
