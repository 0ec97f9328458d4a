import path from 'node:path';
import { Result } from 'twotrack';
import { Operation } from 'twotrack/operation';
import { Saga } from 'twotrack/resilience';
import type { Config } from './config.js';
import type { Disk } from './disk.js';

export interface Save {
  readonly slot: number;
  readonly hero: string;
  readonly level: number;
}

const isWithin = (value: number, most: number): boolean =>
  Number.isInteger(value) && value >= 1 && value <= most;

/** Reports everything that is wrong with a save, not only the first thing. */
export function checkSave(
  save: Save,
  { slots, maxLevel }: Config,
): Result<Save, readonly string[]> {
  return Operation.start()
    .successIf(isWithin(save.slot, slots), `The slot must be from 1 to ${slots}`)
    .successIf(isWithin(save.level, maxLevel), `The level must be from 1 to ${maxLevel}`)
    .failureIf(save.hero.trim() === '', 'The hero needs a name')
    .withValue(save)
    .toResult();
}

/** Writes the slot and the pointer to the latest save: both, or neither. */
export function storeSave(disk: Disk, folder: string, save: Save) {
  const slot = path.join(folder, `slot-${save.slot}.json`);

  return (
    Saga.start()
      .step('folder', () => disk.makeFolder(folder))
      .step('previous', () => disk.read(slot))
      // Should even the rollback fail, the previous save is still in this file.
      .step('backup', ({ previous }) =>
        previous.match(
          (bytes) => disk.write(`${slot}.backup`, bytes),
          () => Result.ok(),
        ),
      )
      .step(
        'slot',
        () => disk.write(slot, JSON.stringify(save)),
        (_written, { previous }) =>
          previous.match(
            (bytes) => disk.write(slot, bytes),
            () => disk.remove(slot),
          ),
      )
      .step('latest', () =>
        disk.write(path.join(folder, 'latest.json'), JSON.stringify({ slot: save.slot })),
      )
      .run()
      .map(() => slot)
  );
}
