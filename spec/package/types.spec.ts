import path from 'node:path';
import { expect, test } from '@jest/globals';
import { compilers } from '../support/compilers.js';
import { repository, succeed } from '../support/run.js';

test.concurrent.each(Object.entries(compilers))(
  'the type specs and the built declarations compile on TypeScript %s',
  async (version, compiler) => {
    expect(await succeed('node', [compiler, '--version'])).toContain(`Version ${version}.`);

    const listing = await succeed('node', [compiler, '-p', 'tsconfig.types.json', '--listFiles']);

    const folders = listing
      .split('\n')
      .map((file) => path.relative(repository, path.dirname(file)));
    expect(folders).toEqual(expect.arrayContaining(['dist', path.normalize('spec/types')]));
    expect(folders).not.toContain('lib');
  },
);
