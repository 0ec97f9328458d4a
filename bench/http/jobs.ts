import Fastify from 'fastify';
import { usedAfterCollecting } from '../harness/heap.js';
import type { Job } from '../harness/protocol.js';
import { contenders } from './contenders.js';
import { mixed } from './mixed.js';

const apps = { ...contenders, mixed };
export type AppName = keyof typeof apps;

/** Starts a server. Its work arrives over the socket, so its jobs only take readings. */
export async function load(name: string): Promise<Record<string, Job>> {
  const app = Fastify();
  // `Server.start` passes nothing else.
  apps[name as AppName](app);
  const { port } = new URL(await app.listen({ host: '127.0.0.1', port: 0 }));
  // The open socket would keep this process alive after its parent.
  process.once('disconnect', () => process.exit());

  return {
    port: () => () => Number(port),
    cpu: () => () => {
      const { user, system } = process.cpuUsage();
      return user + system;
    },
    heap: () => usedAfterCollecting,
  };
}
