import type { Job } from '../harness/protocol.js';
import { collections } from './collections.js';
import { items, steps } from './core.js';
import { operations } from './operation.js';
import { sagas } from './saga.js';
import { responses } from './responses.js';
import { calls, controls } from './signals.js';

export const load = (): Record<string, Job> => ({
  ...items,
  ...collections,
  ...steps,
  ...operations,
  ...responses,
  ...sagas,
  ...calls,
  ...controls,
});

/** The N of a workload. */
export const sizeOf = (name: string): number =>
  name in items || name in collections ? 1_000_000 : 100_000;
