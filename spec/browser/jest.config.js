import base from '../../jest.config.js';

/**
 * These specs need Chromium, so they end in `.browser.ts`, which `npm test` passes over.
 * @type {import('jest').Config}
 */
export default {
  ...base,
  rootDir: '../..',
  testMatch: ['<rootDir>/spec/browser/**/*.browser.ts'],
};
