import { settings } from '../support/settings.js';
import type { Logger } from './log.js';

/** Settings for the whole process. */
export interface Configuration {
  /** Whether every fault captures a stack. By default, only internal faults do. */
  readonly captureStacks?: boolean | undefined;
  /** Receives the entries that `log` creates. By default, they go to the console. */
  readonly logger?: Logger | undefined;
  /**
   * Is called with each thrown value before `try`, `wrap`, `mapTry` or `fromPromise` catches it.
   * Throw the value again to keep it from being caught.
   */
  readonly rethrow?: ((thrown: unknown) => void) | undefined;
}

/** Changes the given settings, and keeps the others. `undefined` restores a setting's default. */
export function configure(configuration: Configuration): void {
  Object.assign(settings, configuration);
}
