// PORT=3000 ORDERS_TOKEN=secret npx tsx examples/orders-service/main.ts
import { AsyncResult } from 'twotrack';
import { parseInteger } from 'twotrack/parse';
import { buildApp } from './app.js';

const { PORT = '3000', ORDERS_TOKEN = 'secret' } = process.env;
const app = buildApp({ token: ORDERS_TOKEN });

await parseInteger(PORT)
  .okOr(`PORT must be a whole number, not "${PORT}"`)
  .andThenAsync((port) => AsyncResult.try(() => app.listen({ host: '127.0.0.1', port }), String))
  .match(
    (address) => {
      console.log(`Listening on ${address}`);
    },
    (problem) => {
      console.error(problem);
      process.exitCode = 1;
    },
  );
