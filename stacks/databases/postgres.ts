import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { chownSync, existsSync, mkdtempSync, readdirSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { removeFolder } from '../../spec/support/folders.js';

const DEBIAN = '/usr/lib/postgresql';

/** The folder of PostgreSQL's programs: on `PATH`, or where Debian puts them. */
function findPrograms(): string {
  const versions = existsSync(DEBIAN) ? readdirSync(DEBIAN) : [];
  const found = [
    ...(process.env.PATH ?? '').split(path.delimiter),
    ...versions.map((version) => path.join(DEBIAN, version, 'bin')),
  ].find((folder) => existsSync(path.join(folder, 'initdb')));
  if (found) return found;
  throw new Error('initdb is not on PATH: install PostgreSQL');
}

/** PostgreSQL refuses to run as root. */
function owner(): { uid: number; gid: number } | undefined {
  const id = (flag: string) => Number(execFileSync('id', [flag, 'nobody'], { encoding: 'utf8' }));
  return process.getuid?.() === 0 ? { uid: id('-u'), gid: id('-g') } : undefined;
}

/** Starts an empty server, which listens only on a socket in its own temporary folder. */
export async function startPostgres() {
  const programs = findPrograms();
  const folder = mkdtempSync(path.join(tmpdir(), 'twotrack-'));
  const user = owner();
  if (user) chownSync(folder, user.uid, user.gid);
  const options = { ...user, cwd: folder };

  const setUp = ['--username=postgres', '--auth=trust', '--no-sync', '--no-locale', 'data'];
  execFileSync(path.join(programs, 'initdb'), setUp, options);
  const server = spawn(
    path.join(programs, 'postgres'),
    ['-D', 'data', '-k', folder, '-p', '5432', '-h', '', '-F'],
    options,
  );
  const exited = once(server, 'exit');
  await new Promise<void>((resolve, reject) => {
    let log = '';
    server.stderr.on('data', (chunk) => {
      log += String(chunk);
      if (log.includes('ready to accept connections')) resolve();
    });
    void exited.then(() => {
      reject(new Error(`PostgreSQL did not start:\n${log}`));
    }, reject);
  });

  return {
    connection: { host: folder, port: 5432, user: 'postgres', database: 'postgres' },
    async stop() {
      server.kill('SIGINT');
      await exited;
      await removeFolder(folder);
    },
  };
}
