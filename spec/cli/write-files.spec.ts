import * as fs from 'node:fs';
import path from 'node:path';
import { expect, test } from '@jest/globals';
import { checkWritable, writeFiles } from '../../lib/cli/write-files.js';
import { folder } from './fixtures.js';

const at = (name: string) => path.resolve(folder, name);
const read = (name: string) => fs.readFileSync(at(name), 'utf8');
const names = () => fs.readdirSync(folder).sort();
const write = (files: Record<string, string>, ...remove: string[]) =>
  writeFiles(
    new Map(Object.entries(files).map(([name, text]) => [at(name), text])),
    remove.map(at),
  );

test('it creates, replaces and removes files, and leaves nothing else', async () => {
  await write({ a: 'old', 'new/deep/b': 'b' });
  await write({ a: 'new' }, 'api.json');
  expect([read('a'), read('new/deep/b'), names()]).toEqual(['new', 'b', ['a', 'new']]);
});

test('a file keeps its mode and owner', async () => {
  fs.chmodSync(at('api.json'), 0o751);
  if (process.getuid?.() === 0) fs.chownSync(at('api.json'), 1234, 5678);
  const { mode, uid, gid } = fs.statSync(at('api.json'));
  await write({ 'api.json': 'new' });
  expect(fs.statSync(at('api.json'))).toMatchObject({ mode, uid, gid, size: 3 });
});

test.each(['api.json', 'missing'])('a symbolic link to %s stays a link', async (target) => {
  fs.symlinkSync(target, at('link'));
  checkWritable(at('link'));
  await write({ link: 'new' });
  expect([fs.readlinkSync(at('link')), read(target)]).toEqual([target, 'new']);
});

test('a failure of the last rename undoes all the others', async () => {
  await write({ a: 'old', b: 'old' });
  const { ino } = fs.statSync(at('a'));
  await expect(write({ a: 'new', 'new/deep/c': 'new' }, 'b', 'missing')).rejects.toThrow('ENOENT');
  expect([read('a'), read('b'), names()]).toEqual(['old', 'old', ['a', 'api.json', 'b']]);
  expect(fs.statSync(at('a')).ino).toBe(ino);
});

test('a file in a read-only folder is changed, or restored after a failure', async () => {
  await write({ a: 'old' });
  const { ino } = fs.statSync(at('a'));
  fs.chmodSync(at('a'), 0o666);
  fs.chmodSync(folder, 0o555);
  // No folder is read-only for root.
  const isRoot = process.geteuid?.() === 0;
  if (isRoot) process.seteuid?.(65_534);
  try {
    await expect(write({ a: 'much longer' }, 'missing')).rejects.toThrow();
    expect(read('a')).toBe('old');
    await write({ a: 'é' });
    expect([read('a'), names()]).toEqual(['é', ['a', 'api.json']]);
    expect(fs.statSync(at('a')).ino).toBe(ino);
  } finally {
    if (isRoot) process.seteuid?.(0);
    fs.chmodSync(folder, 0o755);
  }
});

(fs.existsSync('/dev/full') ? test : test.skip)(
  'a device is written to, and its failure leaves the files as they were',
  async () => {
    await expect(write({ a: 'new', '/dev/full': 'new' })).rejects.toThrow('ENOSPC');
    expect(names()).toEqual(['api.json']);
  },
);
