import { Result, type AsyncResult } from 'twotrack';
import { parseJson } from 'twotrack/parse';
import { z } from 'zod';
import type { Disk } from './disk.js';

const schema = z.object({ slots: z.int().positive(), maxLevel: z.int().positive() });
export type Config = z.infer<typeof schema>;

export const defaults: Config = { slots: 3, maxLevel: 50 };

/**
 * Takes the player's config, or falls back to the shared one, then the shipped one, then the
 * defaults. A file that is there but broken is logged, so that it is not passed over in silence.
 */
export function loadConfig(
  disk: Disk,
  files: Record<'player' | 'shared' | 'shipped', string>,
): Promise<Config> {
  const load = (file: string): AsyncResult<Config, unknown> =>
    disk
      .read(file)
      .andThen((found) => found.map((bytes) => parseJson(bytes, schema)).transpose())
      .tapErr((fault) => Result.err(fault).log(`skipping ${file}`))
      .andThen((config) => config.okOr('absent'));

  return load(files.player)
    .orElse(() => load(files.shared))
    .orElse(() => load(files.shipped))
    .unwrapOr(defaults);
}
