// Prints for each kind of body the megabytes that arrived, and whether under a quarter was ever held.
import { once } from 'node:events';
import { createReadStream, openAsBlob } from 'node:fs';
import { truncate, writeFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import path from 'node:path';
import { createClient } from 'twotrack/client';
import { undiciTransport } from 'twotrack/undici';
import { removeFolder, temporaryFolder } from '../../support/folders.js';

const SIZE = 400_000_000;
const folder = await temporaryFolder();
const file = path.join(folder, 'large');
await writeFile(file, '');
await truncate(file, SIZE);

let held = 0;
const server = createServer((request, response) => {
  let [received, measuredAt] = [0, 0];
  request.on('data', ({ length }: Buffer) => {
    received += length;
    if (received - measuredAt < SIZE / 10) return;
    measuredAt = received;
    gc!();
    held = Math.max(held, process.memoryUsage().arrayBuffers);
  });
  request.on('end', () => response.end(String(Math.round(received / 1e6))));
});
await once(server.listen(0, '127.0.0.1'), 'listening');
const baseUrl = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
const api = createClient({ baseUrl, transport: undiciTransport(), timeout: Infinity });

const form = new FormData();
form.set('file', await openAsBlob(file));
const bodies = { stream: () => createReadStream(file), file: () => openAsBlob(file), form };

const outcomes: Record<string, unknown> = {};
for (const [name, body] of Object.entries(bodies)) {
  held = 0;
  outcomes[name] = [await api.put('/', { body }).unwrap(), held < SIZE / 4];
}
server.close().closeAllConnections();
await removeFolder(folder);
console.log(JSON.stringify(outcomes));
