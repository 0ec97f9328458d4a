import path from 'node:path';
import base from '../jest.config.js';
import oldest from './oldest/project.js';

const shared = { ...base, rootDir: path.resolve(import.meta.dirname, '..') };
// Jest refuses these options in a project, since they apply to the whole run.
const ofRun = [
  'testTimeout',
  'maxWorkers',
  'workerGracefulExitTimeout',
  'coverageReporters',
  'coverageThreshold',
];
const ofProject = Object.fromEntries(
  Object.entries(shared).filter(([key]) => !ofRun.includes(key)),
);

/** These specs run the built package beside the packages of this folder. */
const stacks = {
  roots: ['<rootDir>/stacks'],
  modulePathIgnorePatterns: ['<rootDir>/stacks/build'],
  testMatch: ['<rootDir>/stacks/**/*.spec.ts'],
  moduleNameMapper: { '^(\\.{1,2}/.*)\\.js$': '$1' },
};

/** @type {import('jest').Config} */
export default {
  ...shared,
  projects: [
    { ...ofProject, ...stacks },
    { ...ofProject, ...oldest },
  ],
};
