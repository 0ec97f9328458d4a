// Jest's Node environment, with faster globals. It fails a unit spec that starts a process or reads
// the build.
import childProcess from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import vm from 'node:vm';
import { TestEnvironment } from 'jest-environment-node';
import { INTEGRATION_SUFFIX, isUnitSpec } from './kinds.js';

const specs = path.resolve(import.meta.dirname, '..') + path.sep;
const dist = path.resolve(specs, '../dist') + path.sep;

/**
 * Calls `listener` with the first argument of each call of these methods, and returns the functions
 * that restore them.
 * @param {object} owner
 * @param {string[]} names
 * @param {(argument: unknown) => void} listener
 */
function watch(owner, names, listener) {
  return names.map((name) => {
    /** @type {unknown} */
    const original = Reflect.get(owner, name);
    const watched = new Proxy(/** @type {() => unknown} */ (original), {
      apply(method, receiver, parameters) {
        listener(parameters[0]);
        return /** @type {unknown} */ (Reflect.apply(method, receiver, parameters));
      },
    });
    Reflect.set(owner, name, watched);
    return () => Reflect.set(owner, name, original);
  });
}

export default class extends TestEnvironment {
  /** @type {(() => unknown)[]} */
  #restorers = [];

  /**
   * The first thing that the spec did that a unit spec may not. Throwing at once would not do,
   * since the code under test might catch the error.
   * @type {string | undefined}
   */
  #violation;

  /** @param {ConstructorParameters<typeof TestEnvironment>} parameters */
  constructor(...parameters) {
    // Jest would put the globals behind a proxy, which slows each use of `Object` or `Array`.
    const { createContext } = vm;
    vm.createContext = () => createContext(vm.constants.DONT_CONTEXTIFY);
    super(...parameters);
    vm.createContext = createContext;

    const { testPath } = parameters[1];
    if (!testPath.startsWith(specs) || !isUnitSpec(testPath)) return;

    const onStart = () => {
      this.#violation ??= 'starts a process';
    };
    /** @param {unknown} file */
    const onRead = (file) => {
      if (typeof file === 'string' && path.resolve(file).startsWith(dist))
        this.#violation ??= 'reads the build';
    };
    // Specs share Node's own modules with this file.
    this.#restorers = [
      ...watch(childProcess.ChildProcess.prototype, ['spawn'], onStart),
      ...watch(childProcess, ['spawnSync', 'execSync', 'execFileSync'], onStart),
      ...watch(fs, ['accessSync', 'readFileSync'], onRead),
      ...watch(fs.promises, ['readFile'], onRead),
    ];
  }

  /**
   * @param {import('@jest/types').Circus.Event} event
   * @param {import('@jest/types').Circus.State} state
   */
  handleTestEvent(event, state) {
    if (event.name !== 'run_finish' || !this.#violation) return;
    const message = `This spec ${this.#violation}, so its name must end in ${INTEGRATION_SUFFIX}.`;
    state.unhandledErrors.push(new Error(message));
  }

  /** @override */
  async teardown() {
    for (const restore of this.#restorers) restore();
    await super.teardown();
  }
}
