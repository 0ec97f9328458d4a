import { afterAll, expect, test } from '@jest/globals';
import { removeFolder, writeFiles } from '../spec/support/folders.js';
import { binary, run } from '../spec/support/run.js';
import { stackProject } from './project.js';

const folder = await stackProject();
afterAll(() => removeFolder(folder));

// A line that must be flagged ends with a word of the advice.
const source = `
import { QueryClient } from '@tanstack/query-core';
import { initTRPC } from '@trpc/server';
import type { NodePgDatabase } from 'drizzle-orm/node-postgres';
import type { Response } from 'express';
import type { FastifyReply } from 'fastify';
import type { Context } from 'hono';
import type { Knex } from 'knex';
import type { Kysely } from 'kysely';
import type { Sql } from 'postgres';
import type { AsyncResult } from 'twotrack';
import { toPlain } from 'twotrack/http';
import { transaction } from 'twotrack/resilience';
declare const db: NodePgDatabase, kysely: Kysely<object>, knex: Knex, sql: Sql;
declare const res: Response, reply: FastifyReply, c: Context, save: () => AsyncResult<1, 'full'>;
const t = initTRPC.create();

void db.transaction(async () => save()); // commits
void kysely.transaction().execute(async () => save()); // commits
void knex.transaction(async () => save()); // commits
void sql.begin('read only', async () => save()); // commits
void db.transaction(() => save().orThrow());
void transaction(db, save);
void transaction(kysely.transaction(), () => save());
t.procedure.query(save); // tRPC
t.procedure.input(String).mutation(() => save()); // tRPC
t.procedure.query(() => toPlain(save()));
void new QueryClient().fetchQuery({ queryKey: [], queryFn: async () => save() }); // cached
void new QueryClient().fetchQuery({ queryKey: [], queryFn: () => save().orThrow() });
res.status(200).json(await save()); // 200
res.send(await save()); // 200
reply.send(await save()); // 200
c.json(await save()); // 200
c.json(await toPlain(save()));
`;

test("no-escaping-result knows the libraries' real declarations", async () => {
  await writeFiles(folder, {
    'subject.ts': source,
    'tsconfig.json': { extends: '../../tsconfig.json', include: ['*.ts'] },
    'eslint.config.js': `import twotrack from 'twotrack/eslint';
      import { parser } from 'typescript-eslint';
      export default [twotrack.configs.recommended, {
        languageOptions: { parser, parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
      }];`,
  });
  const { stdout, status } = await run(binary('eslint'), ['--format=json', 'subject.ts'], folder);
  const [{ messages }] = JSON.parse(stdout) as [{ messages: { line: number; message: string }[] }];

  const expected = source.split('\n').flatMap((text, index) => {
    const [, word] = text.split(' // ');
    return word ? [[index + 1, expect.stringContaining(word)]] : [];
  });
  expect(messages.map(({ line, message }) => [line, message])).toEqual(expected);
  // They are warnings.
  expect(status).toBe(0);
});
