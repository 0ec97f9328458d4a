import { spawn } from 'node:child_process';
import { expect, test } from '@jest/globals';
import { startRecording } from 'twotrack/debug';
import { buildApp } from '../../examples/orders-service/app.js';
import { visitsTo } from '../../examples/orders-service/customer.js';
import { repository } from '../support/run.js';

test('a round of visits records its flows, hides the token and leaves the stock', async () => {
  const token = 'a-token-to-hide';
  const app = buildApp({ token });
  const recorder = startRecording();
  try {
    const origin = await app.listen({ host: '127.0.0.1', port: 0 });
    const readStock = async () => (await fetch(`${origin}/products`)).text();
    const stock = await readStock();
    for (const visit of visitsTo(origin, token)) await visit();

    const statuses = new Set(recorder.flows.map(({ status }) => status));
    expect(statuses).toEqual(new Set(['success', 'handled', 'failed']));
    expect(recorder.flows.map(({ name }) => name)).toEqual(
      expect.arrayContaining(['customer orders teapot', 'place order', 'cancel order']),
    );
    expect(JSON.stringify(recorder)).not.toContain(token);
    expect(await readStock()).toBe(stock);
  } finally {
    recorder.stop();
    await app.close();
  }
});

test('the demo prints the address of a live page that gets its flows', async () => {
  const demo = ['--import', 'tsx', 'examples/orders-service/demo.ts'];
  const child = spawn(process.execPath, demo, { cwd: repository });
  try {
    const printed = await child.stdout[Symbol.asyncIterator]().next();
    const url = /Flows: +(\S+)/.exec(String(printed.value))![1]!;
    const events = (await fetch(`${url}events`)).body!.pipeThrough(new TextDecoderStream());
    let received = '';
    for await (const text of events) if ((received += text).includes('place order')) break;

    expect(received).toContain('place order');
  } finally {
    child.kill();
  }
});
