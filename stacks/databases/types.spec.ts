// Compiles calls of `transaction` against the libraries' own declarations, with each supported compiler.
import { afterAll, expect, it } from '@jest/globals';
import { compilers } from '../../spec/support/compilers.js';
import { removeFolder, writeFiles } from '../../spec/support/folders.js';
import { run } from '../../spec/support/run.js';
import { prismaProject } from './prisma.js';

/** For each library: the database's type, its handle's type, and options that it takes and refuses. */
const CASES = [
  [
    "import('drizzle-orm/node-postgres').NodePgDatabase",
    '{ rollback(): never }',
    "{ isolationLevel: 'serializable' }",
    "{ isolationLevel: 'strict' }",
  ],
  [
    "import('kysely').TransactionBuilder<object>",
    "import('kysely').Transaction<object>",
    '{}',
    "{ isolationLevel: 'serializable' }",
  ],
  [
    "import('knex').Knex",
    "import('knex').Knex.Transaction",
    '{ readOnly: true }',
    "{ isolationLevel: 'strict' }",
  ],
  ["import('postgres').Sql", "import('postgres').TransactionSql", '{}', '{ readOnly: true }'],
  [
    "import('@electric-sql/pglite').PGlite",
    "import('@electric-sql/pglite').Transaction",
    '{}',
    '{ readOnly: true }',
  ],
  [
    "import('./prisma/client.js').PrismaClient",
    "import('./prisma/client.js').Prisma.TransactionClient",
    "{ isolationLevel: 'Serializable' }",
    '{ timeot: 5 }',
  ],
  [
    "import('typeorm').DataSource",
    "import('typeorm').EntityManager",
    "{ isolationLevel: 'SERIALIZABLE' }",
    "{ isolationLevel: 'strict' }",
  ],
  [
    "import('typeorm').EntityManager",
    "import('typeorm').EntityManager",
    "{ isolationLevel: 'SERIALIZABLE' }",
    '{ readOnly: true }',
  ],
  [
    "import('sequelize').Sequelize",
    "import('sequelize').Transaction",
    '{ readOnly: true }',
    "{ isolationLevel: 'strict' }",
  ],
  [
    "import('sequelize').Transaction",
    "import('sequelize').Transaction",
    '{}',
    '{ readOnly: true }',
  ],
  [
    "import('@mikro-orm/postgresql').EntityManager",
    "import('@mikro-orm/postgresql').EntityManager",
    '{ readOnly: true }',
    '{ timeot: 5 }',
  ],
  [
    "import('slonik').DatabasePool",
    "import('slonik').DatabaseTransactionConnection",
    '{ transactionRetryLimit: 2 }',
    '{ readOnly: true }',
  ],
  [
    "import('pg-promise').IDatabase<object>",
    "import('pg-promise').ITask<object>",
    "{ tag: 'pay' }",
    '{ readOnly: true }',
  ],
  [
    "import('mongodb').ClientSession",
    "import('mongodb').ClientSession",
    "{ readConcern: 'snapshot' }",
    '{ readOnly: true }',
  ],
];

const IMPORTS = `import { Result } from 'twotrack';
import { transaction } from 'twotrack/resilience';
`;

const accepted = CASES.map(
  ([database, handle, options, wrongOptions]) => `void (async (db: ${database}) => {
  const result = await transaction(db, (tx) => Result.ok({ tx }), { ...${options}, onThrow: () => 'down' });
  if (result.isErr) return result.error satisfies 'down';
  result.value.tx satisfies ${handle};
  // @ts-expect-error -- the handle is neither any nor never
  result.value.tx satisfies symbol;
  void transaction(db, () => Result.ok(), ${options});
  // @ts-expect-error -- the library does not take these options
  void transaction(db, () => Result.ok(), ${wrongOptions});
});`,
);

const project = await prismaProject();
afterAll(() => removeFolder(project));
await writeFiles(project, {
  'accepted.ts': IMPORTS + accepted.join('\n'),
  'refused.ts': `${IMPORTS}declare const db: import('kysely').Kysely<object>;
void transaction(db.connection(), () => Result.ok());`,
  'tsconfig.json': {
    compilerOptions: {
      strict: true,
      noEmit: true,
      skipLibCheck: true,
      target: 'ES2022',
      module: 'NodeNext',
      types: ['node'],
    },
    include: ['*.ts'],
  },
});

it.each(Object.entries(compilers))('TypeScript %s refuses only `connection()`', async (_, tsc) => {
  const { stdout } = await run('node', [tsc, '--pretty', 'false'], project);
  expect(stdout.match(/^\S+\(\d+,\d+\).*/gm)).toEqual([expect.stringMatching(/^refused\.ts\(4,/)]);
  expect(stdout).toContain('opens no transaction. Pass db.transaction()');
});
