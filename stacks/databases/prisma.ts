import { execFileSync } from 'node:child_process';
import path from 'node:path';
import { PrismaPg } from '@prisma/adapter-pg';
import type pg from 'pg';
import { removeFolder, writeFiles } from '../../spec/support/folders.js';
import { installed, stackProject } from '../project.js';

const SCHEMA = `generator client {
  provider = "prisma-client"
  output   = "prisma"
}
datasource db {
  provider = "postgresql"
}
model Transaction {
  id Int @id
}
`;

/** What the conformance suite uses of the client. `types.spec.ts` checks the generated types. */
export interface PrismaHandle {
  $transaction<T>(
    work: (tx: PrismaHandle) => Promise<T>,
    options?: { isolationLevel?: string },
  ): Promise<T>;
  $queryRawUnsafe(statement: string): Promise<unknown[]>;
}

interface PrismaClient extends PrismaHandle {
  $extends(extension: object): PrismaHandle;
  $disconnect(): Promise<void>;
}

/** A temporary project with a Prisma client in `prisma/`, which has a model named `Transaction`. */
export async function prismaProject(): Promise<string> {
  const cwd = await stackProject();
  await writeFiles(cwd, { 'schema.prisma': SCHEMA });
  // Prisma downloads its schema engine unless it is given a path. `generate` does not use that engine.
  const env = {
    ...process.env,
    CHECKPOINT_DISABLE: '1',
    PRISMA_SCHEMA_ENGINE_BINARY: '/bin/false',
  };
  const command = [installed('prisma/build/index.js'), 'generate', '--no-hints'];
  execFileSync(process.execPath, command, { cwd, env, stdio: 'pipe' });
  return cwd;
}

/** Generates a client, which runs on Prisma's WebAssembly query compiler and the `pg` adapter. */
export async function connectPrisma(connection: pg.PoolConfig): Promise<PrismaClient> {
  const project = await prismaProject();
  const generated = (await import(path.join(project, 'prisma/client.ts'))) as {
    PrismaClient: new (options: object) => PrismaClient;
  };
  await removeFolder(project);
  return new generated.PrismaClient({ adapter: new PrismaPg(connection) });
}
