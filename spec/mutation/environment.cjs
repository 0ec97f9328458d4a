// Stryker loads an environment with `require`, so this one is CommonJS.
// eslint-disable-next-line @typescript-eslint/no-require-imports
const { TestEnvironment } = require('jest-environment-node');

module.exports = class extends TestEnvironment {
  #failed = false;

  /**
   * Tells `suite.ts` which tests Stryker asks for.
   * @param {ConstructorParameters<typeof TestEnvironment>} parameters
   */
  constructor(...parameters) {
    super(...parameters);
    this.global.process.env.WANTED_TESTS = parameters[0].globalConfig.testNamePattern ?? '';
  }

  /**
   * Skips the tests after the first failure, which is all that it takes to kill a mutant.
   * @param {import('@jest/types').Circus.Event} event
   */
  handleTestEvent(event) {
    if (event.name === 'test_done' && event.test.errors.length > 0) this.#failed = true;
    if (event.name === 'test_start' && this.#failed) event.test.mode = 'skip';
  }
};
