import path from 'node:path';

/** @type {import('jest').Config} */
export default {
  roots: ['<rootDir>/lib', '<rootDir>/spec'],
  testMatch: ['<rootDir>/spec/**/*.spec.ts'],
  testEnvironment: path.join(import.meta.dirname, 'spec/support/environment.js'),
  extensionsToTreatAsEsm: ['.ts'],
  // `isolatedModules` in tsconfig.json makes this transpile only; `npm run typecheck` checks specs.
  transform: { '\\.ts$': ['ts-jest', { useESM: true }] },
  moduleNameMapper: {
    '^#page$': '<rootDir>/scripts/bundle-page.js',
    '^twotrack$': '<rootDir>/lib/index.ts',
    '^twotrack/([a-z]+)$': '<rootDir>/lib/$1/index.ts',
    '^(\\.{1,2}/.*)\\.js$': '$1',
  },
  // Some specs start compilers and package managers, which are slow on a busy machine.
  testTimeout: 120_000,
  // Most of the time goes to child processes, so the default of one core to spare would be wasted.
  maxWorkers: '100%',
  // A worker that has ended takes more than the default half second to give back its heap.
  workerGracefulExitTimeout: 5000,
  // The debugger's page runs only in a browser, and `nest/` only in Nest: see `test:browser` and `test:stacks`.
  collectCoverageFrom: ['lib/**/*.ts', '!lib/debug/viewer/page/**', '!lib/nest/**'],
  coverageReporters: ['text-summary'],
  // A folder counts toward each threshold that names it.
  coverageThreshold: {
    global: {},
    './lib/': { branches: 95 },
    './lib/support/': { branches: 100 },
    './lib/core/': { branches: 100 },
    './lib/faults/': { branches: 100 },
  },
};
