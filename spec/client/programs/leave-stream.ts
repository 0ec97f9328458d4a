// Prints how many timers are running during the delay before a reconnection, and after leaving it.
import { listen, reply } from '../loopback.js';
import { createClient } from '../transport.js';

const timers = () => process.getActiveResourcesInfo().filter((name) => name === 'Timeout').length;

const { url, close } = await listen(reply(200, 'retry:600000\ndata:a\n\n'));
const before = timers();
let onRetry = (): void => undefined;
const retrying = new Promise<void>((resolve) => (onRetry = resolve));
const stream = await createClient().get(url, { as: 'events', reconnect: { onRetry } }).unwrap();
const iterator = stream[Symbol.asyncIterator]();
await iterator.next();
void iterator.next();
await retrying;
await new Promise(setImmediate);
const waiting = timers() - before;
await iterator.return!();
console.log(JSON.stringify({ waiting, left: timers() - before }));
close();
