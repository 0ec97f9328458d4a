import { settings } from '../faults/internal.js';
import type { Logger } from './log.js';

/** Settings for the whole process. */
export interface Configuration {
  /** Whether every fault captures a stack, not only the internal ones. */
  readonly captureStacks?: boolean | undefined;
  /** Receives what `log` reports, in place of the console. */
  readonly logger?: Logger | undefined;
}

/** Changes the given settings and keeps the others; `undefined` restores a default. */
export function configure(configuration: Configuration): void {
  Object.assign(settings, configuration);
}
