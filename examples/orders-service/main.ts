// PORT=3000 ORDERS_TOKEN=secret npx tsx examples/orders-service/main.ts
import { AsyncResult } from 'twotrack';
import { parseInteger } from 'twotrack/parse';
import { buildApp } from './app.js';

const { PORT = '3000', ORDERS_TOKEN = 'secret' } = process.env;
const app = buildApp({ token: ORDERS_TOKEN, logger: true });

// `close` refuses new requests, waits for the running ones, and then closes the database.
for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => void app.close());

const listening = await parseInteger(PORT)
  .okOr(`PORT must be a whole number, not "${PORT}"`)
  .andThenAsync((port) => AsyncResult.try(() => app.listen({ host: '127.0.0.1', port }), String));

if (listening.isErr) {
  console.error(listening.error);
  process.exitCode = 1;
  await app.close();
}
