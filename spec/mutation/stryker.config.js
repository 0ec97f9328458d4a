/**
 * Paths start at the copy that `run.ts` makes in coverage/mutation. A run repeats only what changed;
 * pass `--force` after editing a test in place, which Stryker cannot see through `suite.ts`.
 * @type {import('@stryker-mutator/api/core').PartialStrykerOptions}
 */
export default {
  mutate: ['lib/{support,core,faults,resilience}/**/*.ts'],
  thresholds: { high: 95, low: 90, break: 90 },
  testRunner: 'jest',
  plugins: ['@stryker-mutator/jest-runner'],
  jest: { configFile: 'spec/mutation/jest.config.js', enableFindRelatedTests: false },
  coverageAnalysis: 'perTest',
  // A last resort: Jest ends a test that hangs, and Stryker counts the rounds of an endless loop.
  // With less, a busy machine makes survivors pass for timeouts.
  timeoutMS: 60_000,
  // Nothing checks types here, so no file needs a `@ts-nocheck` line.
  disableTypeChecks: false,
  reporters: ['clear-text', 'progress', 'html'],
  clearTextReporter: { reportTests: false, logTests: false },
  htmlReporter: { fileName: '../index.html' },
  incremental: true,
  incrementalFile: '../incremental.json',
  // Each run is over before optimised code pays, and most of what it allocates dies with it.
  testRunnerNodeArgs: ['--no-opt', '--max-semi-space-size=64'],
  // Jest keeps some memory from every run.
  maxTestRunnerReuse: 200,
};
