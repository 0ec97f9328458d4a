import { expect, test } from '@jest/globals';
import { compilers, LARGE_YOUNG_HEAP } from '../support/compilers.js';
import { run } from '../support/run.js';

test.concurrent.each(Object.entries(compilers))(
  "routes keep the frameworks' own types on TypeScript %s",
  async (version, compiler) => {
    const files = [
      'http/types/annotated',
      'http/types/faults',
      'fastify/types/routes',
      'fastify/types/faults',
    ];
    if (version !== '5.4')
      files.push(
        'http/types/inferred',
        'http/types/inferred-faults',
        'http/types/rpc',
        'fastify/types/recent',
      );
    const { status, stdout, stderr } = await run('node', [
      LARGE_YOUNG_HEAP,
      compiler,
      ...(version === '5.4' ? [] : ['--ignoreConfig']),
      ...'--noEmit --strict --skipLibCheck --target es2022 --module nodenext'.split(' '),
      ...files.map((file) => `spec/${file}.ts`),
    ]);

    expect(stdout + stderr).toBe('');
    expect(status).toBe(0);
  },
);
