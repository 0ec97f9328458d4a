import path from 'node:path';
import { expect, test } from '@jest/globals';
import { compilers, LARGE_YOUNG_HEAP } from '../support/compilers.js';
import { repository, run, succeed } from '../support/run.js';

test.concurrent.each(Object.entries(compilers))(
  'the type specs and the built declarations compile on TypeScript %s',
  async (version, compiler) => {
    expect(await succeed('node', [compiler, '--version'])).toContain(`Version ${version}.`);

    // TypeScript 7 is fast enough to check other packages' declarations too.
    const { status, stdout, stderr } = await run(
      'node',
      version === '7'
        ? [compiler, '-p', 'tsconfig.types.json', '--listFiles']
        : [LARGE_YOUNG_HEAP, 'spec/package/check-types.js', compiler, 'tsconfig.types.json'],
    );
    const lines = (stdout + stderr).trim().split(/\r?\n/);
    const files = lines.filter((line) => path.isAbsolute(line));
    const folders = files.map((file) => path.relative(repository, path.dirname(file)));

    expect(lines.filter((line) => !files.includes(line)).join('\n')).toBe('');
    expect(status).toBe(0);
    expect(folders).toEqual(expect.arrayContaining(['dist', path.normalize('spec/types')]));
    expect(folders).not.toContain('lib');
  },
);

test.concurrent.each(Object.entries(compilers))(
  "users' programs for each release compile, and emit declarations, on TypeScript %s",
  async (_version, compiler) => {
    expect(
      await run('node', [LARGE_YOUNG_HEAP, compiler, '-p', 'spec/types/released']),
    ).toMatchObject({ status: 0, stdout: '' });
  },
);
