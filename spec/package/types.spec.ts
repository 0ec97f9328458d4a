import path from 'node:path';
import { expect, test } from '@jest/globals';
import { compilers } from '../support/compilers.js';
import { repository, run, succeed } from '../support/run.js';

test.concurrent.each(Object.entries(compilers))(
  'the type specs and the built declarations compile on TypeScript %s',
  async (version, compiler) => {
    expect(await succeed('node', [compiler, '--version'])).toContain(`Version ${version}.`);

    const { status, stdout, stderr } = await run('node', [
      compiler,
      '-p',
      'tsconfig.types.json',
      '--listFiles',
    ]);
    const lines = (stdout + stderr).trim().split(/\r?\n/);
    const files = lines.filter((line) => path.isAbsolute(line));
    const folders = files.map((file) => path.relative(repository, path.dirname(file)));

    expect(lines.filter((line) => !files.includes(line)).join('\n')).toBe('');
    expect(status).toBe(0);
    expect(folders).toEqual(expect.arrayContaining(['dist', path.normalize('spec/types')]));
    expect(folders).not.toContain('lib');
  },
);
