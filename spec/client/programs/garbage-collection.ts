// Prints how calls end that are aborted after a garbage collection, once the server saw them hang up.
import { setTimeout as sleep } from 'node:timers/promises';
import { listen, stall, unfinished } from '../loopback.js';
import { createClient } from '../transport.js';

const codes: Record<string, unknown> = {};
for (const [name, responder] of Object.entries({ headers: stall, body: unfinished() })) {
  const { url, seen, close } = await listen(responder);
  const controller = new AbortController();
  const call = createClient().get(url, { signal: controller.signal });
  while (seen.length === 0) await sleep(1);
  for (let round = 0; round < 3; round++)
    await sleep(5).then(() => {
      gc!();
    });
  controller.abort();
  codes[name] = (await call).error?.code;
  await seen[0]!.closed;
  close();
}
console.log(JSON.stringify(codes));
