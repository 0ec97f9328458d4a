import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync } from 'node:fs';
import { createServer, type AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { MongoClient } from 'mongodb';
import { removeFolder } from '../../spec/support/folders.js';

const MONGOD = process.env.MONGOD ?? path.join(import.meta.dirname, '../build/mongodb/bin/mongod');

async function freePort(): Promise<number> {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), 'close');
  return port;
}

/** Starts an empty one-node replica set on loopback, since a standalone server has no transactions. */
export async function startMongoDb() {
  const folder = mkdtempSync(path.join(tmpdir(), 'twotrack-'));
  const port = await freePort();
  const host = `127.0.0.1:${port}`;
  const server = spawn(MONGOD, [
    ...[`--dbpath=${folder}`, '--bind_ip=127.0.0.1', `--port=${port}`, '--nounixsocket'],
    ...['--replSet=specs', '--setParameter=enableTestCommands=1'],
  ]);
  const exited = once(server, 'exit');
  await new Promise<void>((resolve, reject) => {
    let log = '';
    server.stdout.on('data', (chunk) => {
      log += String(chunk);
      if (log.includes('Waiting for connections')) resolve();
    });
    const fail = (cause: unknown) => {
      reject(new Error(`MongoDB did not start. Run .ci/run, or set MONGOD.\n${log}`, { cause }));
    };
    void exited.then(fail, fail);
  });

  const client = new MongoClient(`mongodb://${host}`, {
    directConnection: true,
    monitorCommands: true,
  });
  const admin = client.db('admin');
  await admin.command({ replSetInitiate: { _id: 'specs', members: [{ _id: 0, host }] } });
  while (!(await admin.command({ hello: 1 })).isWritablePrimary) await setTimeout(50);

  return {
    client,
    async stop() {
      await client.close();
      // A clean shutdown of a replica set takes many seconds, and the data is not kept.
      server.kill('SIGKILL');
      await exited;
      await removeFolder(folder);
    },
  };
}
