// Outside Jest, since Node's `fetch` does not know an error from Jest's realm, and drops its code.
import { createClient } from 'twotrack/client';
import { undiciTransport } from 'twotrack/undici';
import { Agent } from 'undici';
import { listen, stall, unfinished } from '../loopback.js';

const dispatcher = new Agent({ headersTimeout: 1, bodyTimeout: 1 });
const clients = [{ transport: undiciTransport(dispatcher) }, { init: { dispatcher } as object }];
const servers = await Promise.all([listen(stall), listen(unfinished())]);
const answers = await Promise.all(
  servers.flatMap(({ url }) =>
    clients.map((options) => createClient(options).get(url, { timeout: Infinity })),
  ),
);
console.log(JSON.stringify(answers.map(({ error }) => error?.code)));
for (const { close } of servers) close();
await dispatcher.close();
