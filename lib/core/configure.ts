import { settings } from '../support/settings.js';
import type { Logger } from './log.js';

/** Settings for the whole process. */
export interface Configuration {
  /** Whether every fault captures a stack, not only the internal ones. */
  readonly captureStacks?: boolean | undefined;
  /** Receives what `log` reports, in place of the console. */
  readonly logger?: Logger | undefined;
  /** Sees each throw before `try`, `wrap`, `mapTry` or `fromPromise` catches it, and throws what must pass. */
  readonly rethrow?: ((thrown: unknown) => void) | undefined;
}

/** Changes the given settings and keeps the others; `undefined` restores a default. */
export function configure(configuration: Configuration): void {
  Object.assign(settings, configuration);
}
