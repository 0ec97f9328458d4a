// npm run demo
import { setTimeout as sleep } from 'node:timers/promises';
import { startRecording } from 'twotrack/debug';
import { buildApp } from './app.js';
import { visitsTo } from './customer.js';

const token = 'secret';
const rounds = 8;

const page = await startRecording().serve();
const service = await buildApp({ token }).listen({ host: '127.0.0.1', port: 0 });
console.log(`Service: ${service}\nFlows:   ${page.url}\nCtrl-C ends the demo.`);

const visits = visitsTo(service, token);
for (let round = 0; round < rounds; round++) {
  for (const visit of visits) {
    // The first round is at once, so that the page opens with something to see.
    if (round > 0) await sleep(2000);
    console.log(await visit());
  }
}
console.log('The customers have gone. The service and the page stay up.');
