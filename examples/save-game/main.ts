// npx tsx examples/save-game/main.ts <folder> <slot> <hero> <level>
import * as files from 'node:fs/promises';
import path from 'node:path';
import { parseInteger } from 'twotrack/parse';
import { loadConfig } from './config.js';
import { Disk } from './disk.js';
import { checkSave, storeSave } from './save.js';

const [folder = 'saves', slot = '', hero = '', level = ''] = process.argv.slice(2);
const disk = new Disk(files);

const config = await loadConfig(disk, {
  player: path.join(folder, 'config.json'),
  shared: path.join(folder, '..', 'save-game.json'),
  shipped: path.join(import.meta.dirname, 'config.json'),
});
const save = { slot: parseInteger(slot).unwrapOr(0), hero, level: parseInteger(level).unwrapOr(0) };

await checkSave(save, config)
  .andThenAsync((valid) =>
    storeSave(disk, folder, valid).mapErr((fault) => [fault.message, fault.error.message]),
  )
  .match(
    (file) => {
      console.log(`Saved to ${file}`);
    },
    (problems) => {
      console.error(problems.join('\n'));
      process.exitCode = 1;
    },
  );
