import { mkdir, symlink } from 'node:fs/promises';
import path from 'node:path';
import { afterEach, beforeEach, describe, expect, test } from '@jest/globals';
import { audit } from '../../examples/audit-dependencies/audit.js';
import { removeFolder, temporaryFolder, writeFiles } from '../support/folders.js';
import { repository, run } from '../support/run.js';

let folder: string;

beforeEach(async () => {
  folder = await temporaryFolder();
});

afterEach(() => removeFolder(folder));

const mit = { version: '1.0.0', license: 'MIT' };
const lockOf = (packages: object) => ({ lockfileVersion: 3, packages: { '': {}, ...packages } });
const relative = (text: string) => text.replaceAll(folder + path.sep, '');

/** Writes a lock file with these entries, and each manifest in the folder of its key. */
const install = (locked: object, manifests: object = {}) =>
  writeFiles(folder, {
    'package-lock.json': lockOf(locked),
    ...Object.fromEntries(
      Object.entries(manifests).map(([at, json]) => [`${at}/package.json`, json]),
    ),
  });

async function findings() {
  const { licences, problems } = await audit(folder).unwrap();
  return { licences, problems: problems.map(({ message }) => relative(message)) };
}

describe('packages', () => {
  test('every problem is reported, in the order of the lock file', async () => {
    await install(
      Object.fromEntries(
        ['a', 'b', 'c', 'd', 'e', 'f', 'g'].map((name) => [`node_modules/${name}`, mit]),
      ),
      {
        'node_modules/b': '{\n"version":\n}',
        'node_modules/c': { version: '2.0.0' },
        'node_modules/d': mit,
        'node_modules/e': null,
        'node_modules/f': {},
      },
    );
    await mkdir(path.join(folder, 'node_modules/g/package.json'), { recursive: true });

    expect(await findings()).toEqual({
      licences: ['MIT'],
      problems: [
        'node_modules/a/package.json is missing',
        expect.stringMatching(/^node_modules\/b\/package.json is unreadable: .*JSON.*$/),
        'node_modules/c is at 2.0.0, locked at 1.0.0',
        'node_modules/e/package.json is unreadable: it is not a JSON object',
        'node_modules/f is at no version, locked at 1.0.0',
        expect.stringMatching(/^node_modules\/g\/package.json is unreadable: EISDIR/),
      ],
    });
  });

  test('scoped, nested and aliased packages are read where the lock file puts them', async () => {
    const packages = {
      'node_modules/@scope/a': mit,
      'node_modules/@scope/a/node_modules/b': { version: '2.0.0', license: 'ISC' },
      'node_modules/alias': { name: 'b', version: '3.0.0', license: '0BSD' },
    };
    await install(packages, packages);

    expect(await findings()).toEqual({ licences: ['MIT', 'ISC', '0BSD'], problems: [] });
  });

  test('a linked workspace counts once, and is held to the version of its target', async () => {
    const workspaces = ['good', 'bumped', 'unlinked'];
    await install(
      Object.fromEntries(
        workspaces.flatMap((name): [string, object][] => [
          [`node_modules/${name}`, { link: true, resolved: `packages/${name}` }],
          [`packages/${name}`, mit],
        ]),
      ),
      { 'packages/good': mit, 'packages/bumped': { version: '1.1.0' }, 'packages/unlinked': mit },
    );
    await mkdir(path.join(folder, 'node_modules'));
    for (const name of ['good', 'bumped']) {
      await symlink(`../packages/${name}`, path.join(folder, 'node_modules', name));
    }

    expect(await findings()).toEqual({
      licences: ['MIT'],
      problems: [
        'node_modules/bumped is at 1.1.0, locked at 1.0.0',
        'node_modules/unlinked/package.json is missing',
      ],
    });
  });

  test('an optional package may be absent, but not wrong', async () => {
    const optional = { ...mit, optional: true };
    await install(
      {
        'node_modules/for-aix': { ...optional, os: ['aix'] },
        'node_modules/needed-by-for-aix': optional,
        'node_modules/present': optional,
        'node_modules/wrong': optional,
      },
      { 'node_modules/present': mit, 'node_modules/wrong': { version: '0.9.0' } },
    );

    expect(await findings()).toEqual({
      licences: ['MIT'],
      problems: ['node_modules/wrong is at 0.9.0, locked at 1.0.0'],
    });
  });

  test.each(['v1.0.0', '1.0.0+build.5'])('%s is version 1.0.0', async (version) => {
    await install({ 'node_modules/a': mit }, { 'node_modules/a': { ...mit, version } });

    expect(await findings()).toEqual({ licences: ['MIT'], problems: [] });
  });

  test.each([
    [{ license: '(MIT OR CC0-1.0)' }, '(MIT OR CC0-1.0)'],
    [{ license: { type: 'ISC', url: 'https://example.com' } }, 'ISC'],
    [{ licenses: [{ type: 'MIT' }, { type: 'Apache-2.0' }] }, 'MIT OR Apache-2.0'],
    [{ license: ['MIT', 'ISC'] }, 'MIT OR ISC'],
    [{ license: null, licenses: { type: 'MIT' } }, 'MIT'],
    [{ license: ' MIT ' }, 'MIT'],
    [{ license: '' }, 'not declared'],
    [{}, 'not declared'],
  ])('the licence of %j is %s', async (manifest, licence) => {
    await install({ 'node_modules/a': {} }, { 'node_modules/a': manifest });

    expect(await findings()).toEqual({ licences: [licence], problems: [] });
  });

  test.each<[string, (text: string) => Buffer]>([
    ['CRLF', (text) => Buffer.from(text.replaceAll('\n', '\r\n'))],
    ['a byte-order mark', (text) => Buffer.from(`\uFEFF${text}`)],
    ['UTF-16LE', (text) => Buffer.from(`\uFEFF${text}`, 'utf16le')],
    ['UTF-16BE', (text) => Buffer.from(`\uFEFF${text}`, 'utf16le').swap16()],
  ])('files with %s read like clean ones', async (_form, encode) => {
    const save = (json: object) => encode(JSON.stringify(json, undefined, 2));
    await writeFiles(folder, {
      'package-lock.json': save(lockOf({ 'node_modules/a': mit })),
      'node_modules/a/package.json': save({ ...mit, license: 'Licence Libre du Québec' }),
    });

    expect(await findings()).toEqual({ licences: ['Licence Libre du Québec'], problems: [] });
  });
});

test.each([
  ['empty', '', /JSON/],
  ['in a merge conflict', '{\n<<<<<<< HEAD\n}', /JSON/],
  ['a list', [], /not a JSON object/],
  ['of version 1', { lockfileVersion: 1, dependencies: { a: mit } }, /npm 7 or later/],
  ['spoilt in one entry', lockOf({ 'node_modules/a': null }), /an entry of "packages"/],
])('a lock file that is %s fails the audit in one line', async (_state, lock, reason) => {
  await writeFiles(folder, { 'package-lock.json': lock });

  const { message } = await audit(folder).unwrapErr();

  expect(relative(message)).toMatch(/^package-lock\.json is unreadable: .+$/);
  expect(message).toMatch(reason);
});

describe('npm start', () => {
  const start = (...rest: string[]) =>
    run('npm', ['--silent', '--prefix', repository, 'start', ...rest], folder);

  test('prints licences by count, then problems, for a folder relative to the caller', async () => {
    const packages = {
      'node_modules/a': { license: 'ISC' },
      'node_modules/b': mit,
      'node_modules/c': mit,
    };
    await install({ ...packages, 'node_modules/d': mit }, packages);

    const { status, stdout } = await start('.');

    expect(status).toBe(0);
    expect(relative(stdout).split('\n')).toEqual([
      'Packages as locked: 3',
      '     2  MIT',
      '     1  ISC',
      'Problems: 1',
      '  node_modules/d/package.json is missing',
      '',
    ]);
  });

  test('says in one line that the lock file is missing, and exits with 1', async () => {
    expect(await start(folder)).toEqual({
      status: 1,
      stdout: '',
      stderr: `${path.join(folder, 'package-lock.json')} is missing\n`,
    });
  });

  test('audits this repository by default', async () => {
    expect((await start()).stdout).toMatch(/^Packages as locked: \d{3,}\n +\d+ {2}MIT\n/);
  });
});
