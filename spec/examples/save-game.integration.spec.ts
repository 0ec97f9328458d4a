import * as files from 'node:fs/promises';
import path from 'node:path';
import { afterEach, beforeEach, describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { configure, type LogEntry } from 'twotrack';
import { defaults, loadConfig } from '../../examples/save-game/config.js';
import { Disk, type FileSystem } from '../../examples/save-game/disk.js';
import { checkSave, storeSave } from '../../examples/save-game/save.js';
import { removeFolder, temporaryFolder, writeFiles } from '../support/folders.js';
import { binary, run } from '../support/run.js';

let folder: string;
let logged: LogEntry[];
beforeEach(async () => {
  folder = await temporaryFolder();
  logged = [];
  configure({ logger: (entry) => logged.push(entry) });
});
afterEach(() => removeFolder(folder));

/** Real files, except that call number n fails with `faultAt(n)`. A failing write is cut short. */
function faultyDisk(faultAt: (call: number) => string | undefined) {
  let calls = 0;
  const names = ['mkdir', 'readFile', 'rename', 'rm', 'writeFile'] as const;
  const faulty = names.map((name) => [
    name,
    async (file: string, ...rest: unknown[]) => {
      const code = faultAt(calls++);
      if (code === undefined) return Reflect.apply(files[name], files, [file, ...rest]) as unknown;
      if (name === 'writeFile') await files.writeFile(file, '{"cut sh');
      throw Object.assign(new Error('injected'), { code });
    },
  ]);
  return new Disk(Object.fromEntries(faulty) as FileSystem);
}

async function contents(saves: string) {
  const read = async (name: string) =>
    [name, await files.readFile(path.join(saves, name), 'utf8')] as const;
  return Object.fromEntries(await Promise.all((await files.readdir(saves)).map(read)));
}

describe('storing a save', () => {
  const save = { slot: 1, hero: 'Ada', level: 12 };
  const before = { 'slot-1.json': 'the previous save', 'latest.json': '{"slot":2}' };
  const after = {
    'slot-1.json': JSON.stringify(save),
    'slot-1.json.backup': 'the previous save',
    'latest.json': '{"slot":1}',
  };
  // Making the folder, reading the slot, and three writes with their renames.
  const everyCall = [0, 1, 2, 3, 4, 5, 6, 7];

  test.each(everyCall)('a passing fault in call %d is retried', async (failing) => {
    await writeFiles(folder, before);
    const disk = faultyDisk((call) => (call === failing ? 'EBUSY' : undefined));
    expect((await storeSave(disk, folder, save)).value).toBe(path.join(folder, 'slot-1.json'));
    expect(await contents(folder)).toEqual(after);
  });

  test.each(everyCall)('a lasting fault in call %d leaves things as they were', async (failing) => {
    await writeFiles(folder, before);
    const disk = faultyDisk((call) => (call === failing ? 'ENOSPC' : undefined));
    const { error, compensationFailures } = await storeSave(disk, folder, save).unwrapErr();
    expect([error.reason, compensationFailures]).toEqual(['ENOSPC', []]);
    expect({ ...(await contents(folder)), 'slot-1.json.backup': undefined }).toEqual(before);
  });

  test('a first save that fails leaves no file', async () => {
    const disk = faultyDisk((call) => (call === 4 ? 'ENOSPC' : undefined));
    expect((await storeSave(disk, folder, save)).error?.step).toBe('latest');
    expect(await contents(folder)).toEqual({});
  });

  test('the previous save survives any mix of faults, the rollback included', async () => {
    const fault = fc.oneof(
      { arbitrary: fc.constant(undefined), weight: 7 },
      fc.constantFrom('EBUSY', 'ENOSPC', 'EIO'),
    );
    const outcomes = new Set<string>();
    const survives = async (faults: (string | undefined)[]) => {
      const saves = await temporaryFolder(folder);
      await writeFiles(saves, before);
      const { error } = await storeSave(
        faultyDisk((call) => faults[call]),
        saves,
        save,
      );
      const outcome = !error ? 'saved' : error.compensationFailures.length ? 'stuck' : 'undone';
      outcomes.add(outcome);
      const stuck = { ...after, 'latest.json': before['latest.json'] };
      expect(await contents(saves)).toMatchObject({ saved: after, undone: before, stuck }[outcome]);
    };
    await fc.assert(fc.asyncProperty(fc.array(fault, { minLength: 14, maxLength: 14 }), survives), {
      seed: 3,
      numRuns: 150,
    });
    expect([...outcomes].sort()).toEqual(['saved', 'stuck', 'undone']);
  });
});

describe('loading the config', () => {
  const slots = (count: number) => ({ slots: count, maxLevel: 9 });
  const utf16 = Buffer.from(`\uFEFF${JSON.stringify(slots(1))}\r\n`, 'utf16le');

  test.each([
    ['the first that is there', { player: slots(1), shared: slots(2) }, slots(1), 0],
    ['UTF-16', { player: utf16 }, slots(1), 0],
    ['the shared one', { shared: slots(2), shipped: slots(3) }, slots(2), 0],
    ['past broken ones', { player: '{', shared: slots(-1), shipped: slots(3) }, slots(3), 2],
    ['past an unreadable one', { 'player/folder': '' }, defaults, 1],
    ['the defaults', {}, defaults, 0],
  ])('takes %s', async (_name, given, expected, warnings) => {
    await writeFiles(folder, given);
    const at = (name: string) => path.join(folder, name);
    const places = { player: at('player'), shared: at('shared'), shipped: at('shipped') };
    expect(await loadConfig(new Disk(files), places)).toEqual(expected);
    expect(logged).toHaveLength(warnings);
  });
});

test('a save is checked against every rule at once', () => {
  expect(checkSave({ slot: 4, hero: ' ', level: 0 }, defaults).error).toEqual([
    'The slot must be from 1 to 3',
    'The level must be from 1 to 50',
    'The hero needs a name',
  ]);
});

test('the program saves, and refuses a bad save with exit code 1', async () => {
  const saves = path.join(folder, 'saves');
  const play = (...words: string[]) =>
    run(binary('tsx'), ['examples/save-game/main.ts', saves, ...words]);
  expect(await play('5', 'Ada', '12')).toEqual({
    status: 0,
    stdout: `Saved to ${path.join(saves, 'slot-5.json')}\n`,
    stderr: '',
  });
  expect(await play('five', 'Ada', '12')).toEqual({
    status: 1,
    stdout: '',
    stderr: 'The slot must be from 1 to 5\n',
  });
});
